import { msg } from '../../shared/support/messages/message'
import { Refusal } from '../../shared/support/errors'
import { markedEncoding } from '../../shared/support/marked-encoding'

/** Reads text as Notepad saves it. A legacy code page cannot be told for sure, so it is refused rather than guessed. */
export function decodeUnicode(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? 'utf-8'
  try {
    // Tools that convert a file may add a second mark to the one that it had.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\ufeff+/, '')
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split('\n')
    throw new Refusal(
      msg('file.notUnicode', { line: lines.findIndex((line) => line.includes('\ufffd')) + 1 }),
    )
  }
}
