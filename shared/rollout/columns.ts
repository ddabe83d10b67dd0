import { placeholderKey } from '../display/text/placeholders'

/** The columns that say how to reach a display and how it is set, each with its other headings in English, Czech and Russian. */
const HEADINGS = {
  port: [
    ...['COM', 'COM port', 'serial port', 'port name', 'port number', 'port no', 'display port'],
    ...['port COM', 'sériový port', 'číslo portu', 'port displeje'],
    ...['порт', 'СОМ', 'COM-порт', 'СОМ-порт', 'последовательный порт', 'номер порта', 'порт дисплея'],
  ],
  baud: [
    ...[
      'baud rate',
      'bauds',
      'bit rate',
      'bps',
      'Bd',
      'bits per second',
      'speed',
      'port speed',
      'line speed',
    ],
    ...['rychlost', 'přenosová rychlost', 'rychlost přenosu', 'rychlost portu', 'baudy'],
    ...['скорость', 'скорость порта', 'скорость передачи', 'скорость обмена', 'бод', 'бит/с'],
  ],
  parity: [
    ...['parity bit', 'parity check'],
    ...['parita', 'paritní bit', 'kontrola parity'],
    ...['чётность', 'бит чётности', 'контроль чётности', 'паритет'],
  ],
  linesettings: [
    ...['connection settings', 'port settings', 'serial settings'],
    ...['přenos', 'parametry přenosu', 'nastavení portu', 'nastavení připojení'],
    ...['связь', 'параметры связи', 'параметры порта', 'настройки порта', 'параметры подключения'],
  ],
  charset: [
    ...['character set', 'char set', 'stored set'],
    ...['znaková sada', 'sada znaků'],
    ...['набор символов', 'набор знаков'],
  ],
} as const

/** A word as it stays however it is typed: without case, accents, spaces or punctuation. */
export function plainWord(text: string): string {
  return text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '')
}

const COLUMN_BY_HEADING = new Map(
  Object.entries(HEADINGS).flatMap(([column, others]) =>
    [column, ...others].map((heading) => [plainWord(heading), column] as const),
  ),
)

/** The keys of the columns that mean something with these placeholders. */
export function knownColumns(placeholders: readonly string[]): Set<string> {
  return new Set([...Object.keys(HEADINGS), ...placeholders.map(placeholderKey)])
}

/** As in `Baud rate (bps)`, `Rychlost [Bd]` and `Скорость, бод`. Other words in brackets may change the meaning. */
const UNIT = /[([,]\s*(bps|bd|bauds?|baudy|b(its?)?\/s|бод|бит\/с|com|сом|n\/e\/o)\s*[)\]]?$/i

function bareKey(heading: string): string {
  return placeholderKey(heading).replace(/^[#{]|[}:*]$/g, '')
}

/** The column whose own name this is. */
export function columnNamed(heading: string, known: ReadonlySet<string>): string | undefined {
  return [placeholderKey(heading), bareKey(heading)].find((key) => known.has(key))
}

/** A placeholder's own name comes first, so a profile may have a `{speed}`. */
export function columnHeaded(heading: string, known: ReadonlySet<string>): string | undefined {
  return columnNamed(heading, known) ?? COLUMN_BY_HEADING.get(plainWord(bareKey(heading).replace(UNIT, '')))
}

const VAGUE_HEADINGS = ['speed', 'rychlost', 'скорость', 'přenos', 'связь'].map(plainWord)

/** Whether a list of shops may as well mean its network or its telephone by this heading. */
export function isVague(heading: string): boolean {
  return VAGUE_HEADINGS.includes(plainWord(heading))
}
