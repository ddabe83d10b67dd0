import { span } from '../../shared/support/collections'
import { Emulator } from '../../shared/emulator/emulator'
import { HidSide } from '../../shared/emulator/hid-side'
import { factoryEeprom, storedCharset } from '../../shared/emulator/state'
import { fontGlyph } from '../../shared/display/font/font'
import { withHeight } from '../../shared/display/glyph'
import { trustedCodes } from '../../shared/display/text/code-pages'
import { dialectOf } from '../../shared/models/dialect'

/** An emulated display that a POS program relies on, in a stored set. */
export function shopDisplay(target, charset = undefined) {
  const dialect = dialectOf(target)
  const emulator = new Emulator(dialect, factoryEeprom(dialect.model, charset))

  /** What the POS program's codes would look like if it sent them now. */
  function showing(codes) {
    const fork = emulator.fork()
    fork.perform({ op: 'cursor', shape: 'off' })
    fork.perform({ op: 'writeScreen', codes: [...codes] })
    return fork.frame()
  }

  return {
    emulator,
    lines: () => emulator.frame().lines.map((line) => line.trim()),
    posText: (hex) => showing(Buffer.from(hex, 'hex')).lines[0].trim(),

    /** Sends the plan, and sets the switches that it asks for. Says whether that took a power cycle. */
    take(plan) {
      const hid = plan.channel === 'hid' && new HidSide(emulator)
      for (const { bytes } of plan.steps) {
        if (hid) hid.set(bytes)
        else emulator.write(bytes)
      }
      const switched = plan.manual.some(({ switches }) => switches?.charset)
      if (switched) {
        Object.assign(emulator.eeprom, storedCharset(dialect.model, plan.charset))
        emulator.powerCycle()
      }
      return switched
    },

    /** Every code whose look is known. */
    posCodes() {
      const { repertoire, userSet, glyphs } = emulator.eeprom
      return [
        ...new Set([
          ...span(0x20, 0x7e),
          ...trustedCodes(repertoire.page),
          ...(userSet ? glyphs.keys() : []),
        ]),
      ]
    },

    dotsOf(codes) {
      const screens = span(0, Math.ceil(codes.length / 40) - 1).map((n) => codes.slice(40 * n, 40 * n + 40))
      return screens.flatMap((screen) =>
        showing(screen)
          .dots.slice(0, screen.length)
          .map((rows) => String.fromCharCode(...rows)),
      )
    },

    /** Whether the upper line has the font's dots for this text. */
    reads(text, shapes = {}) {
      const { dots } = emulator.frame()
      const shapeOf = (char) => withHeight(shapes[char] ?? fontGlyph(char), dialect.model.glyphHeight)
      return [...text].every((char, cell) => String(dots[cell]) === String(shapeOf(char)))
    },
  }
}
