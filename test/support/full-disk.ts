// For `vi.mock`: while `disk.isFull`, a file can be made, but nothing can be put in it.

export const disk = { isFull: false }

export function unlessFull(write) {
  return async (path, content, options) => {
    if (disk.isFull && content.length > 0) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' })
    return write(path, content, options)
  }
}
