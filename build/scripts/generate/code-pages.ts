import iconv from 'iconv-lite'

const PAGES = ['437', '850', '852', '858', '860', '863', '865', '866']

/** Shared code cannot load iconv-lite, which needs Node, so its tables are copied out. */
export function codePagesSource(): string {
  const upperHalf = Buffer.from(Array.from({ length: 128 }, (_, index) => 0x80 + index))
  const rows = PAGES.map((page) => {
    const characters = iconv
      .decode(upperHalf, `cp${page}`)
      .replace('\u00a0', '\\u00a0')
      .replace('\u00ad', '\\u00ad')
    return `  '${page}': '${characters}',`
  })
  return [
    '/** Codes 80–FF of the standard code pages. */',
    'export const UPPER_HALVES = {',
    ...rows,
    '} as const',
    '',
  ].join('\n')
}
