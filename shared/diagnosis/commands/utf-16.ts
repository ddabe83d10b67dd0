import { msg, phrase } from '../../support/messages/message'
import type { Cause } from '../explain'
import { asLatin1, scriptOf } from '../script'

const ZERO_AFTER_EACH_LETTER = /(?:[A-Za-z]\0){3}[ -~]\0/

export function hasUtf16(bytes: Iterable<number>): boolean {
  return ZERO_AFTER_EACH_LETTER.test(asLatin1(bytes))
}

/** The zeros of UTF-16 look like commands that no display has. */
export const utf16: Cause = (script) => {
  if (!script.chunks.some(({ bytes }) => hasUtf16(bytes))) return undefined
  const chunks = script.chunks.map((chunk) => ({
    ...chunk,
    bytes: chunk.bytes.filter((byte, index, bytes) => byte !== 0 || bytes[index - 1] === 0),
  }))
  return {
    hints: [{ id: 'utf-8', message: phrase([msg('hint.utf16'), msg('hint.page.displaysOwn')]) }],
    corrected: scriptOf({ ...script, chunks }),
  }
}
