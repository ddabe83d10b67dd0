import { columnOf, rowOf } from '../../shared/display/geometry'
import { lineLabel } from '../../shared/display/line-settings'
import { Emulator } from '../../shared/emulator/emulator'
import { factoryEeprom } from '../../shared/emulator/state'
import { toArt } from '../../shared/display/glyph'
import { dialectOf } from '../../shared/models/dialect'
import { MODELS } from '../../shared/models/registry'
import type { Charset } from '../../shared/display/text/charsets'

/** Every serial dialect, named as `model/set`. */
export const DIALECT_NAMES = MODELS.flatMap(({ id, commandSets }) =>
  commandSets.map((set) => `${id}/${set.id}`),
)

/** `firich/epson`: the start of a model's id is enough. */
export function dialectNamed(name: string) {
  const [start, commandSet] = name.split('/')
  const model = MODELS.find(({ id }) => id.startsWith(start))?.id ?? start
  return dialectOf({ model, commandSet })
}

/** Without those that only repeat another model's, for the tests that take long. */
export function distinctDialectNames() {
  const firstOfKind = new Map()
  for (const name of DIALECT_NAMES) {
    const { set, commands } = dialectNamed(name)
    const kind = JSON.stringify({ ...set, commands })
    if (!firstOfKind.has(kind)) firstOfKind.set(kind, name)
  }
  return [...firstOfKind.values()]
}

/** Hex and quoted ASCII, as in `1B 51 41 "Tea" 0D`. */
export function bytes(script: string) {
  const words = script.match(/"[^"]*"|\S+/g) ?? []
  return Uint8Array.from(
    words.flatMap((word) => {
      if (word.startsWith('"')) return codesOf(word.slice(1, -1))
      if (!/^[0-9A-F]{2}$/.test(word)) throw new Error(`Not a byte: ${word}`)
      return parseInt(word, 16)
    }),
  )
}

export function codesOf(text: string) {
  return Array.from(text, (char) => char.charCodeAt(0))
}

/** A display fresh from the factory that has received the script at time 0. */
export function display(name: string, script = '', charset?: Charset) {
  const dialect = dialectNamed(name)
  const emulator = new Emulator(dialect, factoryEeprom(dialect.model, charset))
  emulator.write(bytes(script))
  return emulator
}

/** `upper|lower`, without trailing spaces. */
export function screenOf(emulator: Emulator, at?: number) {
  return emulator
    .frame(at)
    .lines.map((line) => line.trimEnd())
    .join('|')
}

/** One cell's dot rows, top first, with spaces between. */
export function artOf(emulator: Emulator, cell = 0, at?: number) {
  return toArt(emulator.frame(at).dots[cell]).join(' ')
}

/** What can be seen of a display, in the shapes that test tables use. */
export function observe(emulator: Emulator, at?: number) {
  const { brightness, marks, annunciators } = emulator.frame(at)
  const { cursor, cursorShape } = emulator.ram
  return {
    screen: screenOf(emulator, at),
    firstCell: artOf(emulator, 0, at),
    cursor: [columnOf(cursor), rowOf(cursor)],
    cursorShape,
    brightness,
    marks,
    annunciators,
    line: lineLabel(emulator.eeprom.line),
  }
}
