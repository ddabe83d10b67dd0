import type { PickedFile } from '../../shared/ipc/call'
import { checkSize, type FileKind } from '../../shared/support/limits'
import { call, isDesktop } from './client'

export async function readPicked(kind: FileKind, file: File): Promise<PickedFile> {
  checkSize(kind, file.name, file.size)
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }
}

/** `accept` is as for `<input type="file">`. */
export async function askForFile(accept = ''): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept })
  await new Promise((resolve) => {
    for (const event of ['change', 'cancel']) input.addEventListener(event, resolve)
    input.click()
  })
  return input.files?.[0]
}

/** Asks the user for a file, and gives its content. */
export async function pickFile(kind: FileKind, accept = ''): Promise<PickedFile | undefined> {
  const file = await askForFile(accept)
  return file && readPicked(kind, file)
}

/** Saves through the system's dialog, or as a download in a browser. Says whether the user went through with it. */
export async function saveFile(name: string, content: string | Uint8Array): Promise<boolean> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : Uint8Array.from(content)
  if (isDesktop) return call('file.save', { name, bytes })
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
  return true
}
