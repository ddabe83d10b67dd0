import type { MappedCode } from '../../../shared/characters/code-map'
import type { UserGlyph } from '../../../shared/display/glyph'
import { msg, type Message } from '../../../shared/support/messages/message'
import { hexByte } from '../../../shared/support/hex'
import { codePointLabel } from '../../../shared/display/text/normalise'

export function codeName(code: number): Message {
  return msg('codes.code', { code, hex: hexByte(code) })
}

export function glyphName({ char, code }: UserGlyph): Message {
  return char ? msg('characters.named', { char }) : msg('characters.unnamed', { code })
}

export function whatIsHidden({ builtIn }: MappedCode): Message {
  if (builtIn === undefined) return msg('codes.hidesNothing')
  return msg('codes.hides', { char: builtIn.trim() || codePointLabel(builtIn) })
}

export function describeCode(entry: MappedCode): Message {
  return msg('codes.summary', {
    code: codeName(entry.code),
    state: msg(`codes.state.${entry.state}`),
    hides: whatIsHidden(entry),
  })
}
