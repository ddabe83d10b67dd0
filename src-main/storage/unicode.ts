import { msg } from '../../shared/i18n/message'
import { Refusal } from '../../shared/support/errors'

export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be'

/** The encoding that a file declares: by a byte-order mark, or by the zero bytes of UTF-16. */
export function markedEncoding(bytes: Uint8Array): UnicodeEncoding | undefined {
  const [first, second, third] = bytes
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

/** Reads text as Notepad saves it. A legacy code page cannot be told for sure, so it is refused rather than guessed. */
export function decodeUnicode(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split('\n')
    throw new Refusal(
      msg('file.notUnicode', { line: lines.findIndex((line) => line.includes('\ufffd')) + 1 }),
    )
  }
}
