import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'
import { foreignWords } from '../../shared/display/text/oddness'
import { msg } from '../../shared/support/messages/message'
import type { Reading, SheetEncoding } from '../../shared/rollout/encodings'
import { Refusal } from '../../shared/support/errors'
import { markedEncoding } from '../../shared/support/marked-encoding'
import { decodeUnicode } from '../storage/unicode'
import { guessEncoding } from './guess-encoding'

export interface DecodeOptions {
  readonly encoding?: SheetEncoding
  /** The system's locale, such as `cs-CZ`. */
  readonly locale: string
}

const SAMPLE_WORDS = 5

/** A UTF-8 file with a few lines pasted in from elsewhere would be wrong in every single encoding. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '')
  return beyondAscii.replaceAll('\ufffd', '').length > beyondAscii.length / 2
}

function decode(bytes: Uint8Array, options: DecodeOptions): { text: string; reading?: Reading } {
  const chosen = options.encoding
  if (markedEncoding(bytes) || (!chosen && (isUtf8(bytes) || isMostlyUtf8(bytes))))
    return { text: decodeUnicode(bytes) }
  const encoding = chosen ?? guessEncoding(bytes, options.locale)
  const text = iconv.decode(Buffer.from(bytes), encoding)
  const sample = foreignWords(text).slice(0, SAMPLE_WORDS).join(', ')
  return { text, reading: { encoding, sample, guessed: !chosen } }
}

/** A file that marks its encoding is read by that, whatever was chosen. */
export function decodeSheet(bytes: Uint8Array, options: DecodeOptions): { text: string; reading?: Reading } {
  const { text, reading } = decode(bytes, options)
  if (text.includes('\0')) throw new Refusal(msg('sheet.notSheet'))
  // DOS programs end a file with Ctrl+Z.
  return { text: text.endsWith('\x1a') ? text.slice(0, -1) : text, reading }
}
