// How POS programs write to each command set. The bytes are literal, from the manuals: a character here is one byte.

const padded = (line) => line.padEnd(20)

/** Each makes the bytes of one screen. The lines are already encoded. */
export const STYLES = {
  crlf: (upper, lower) => `\f${upper}\r\n${lower}`,
  padded: (upper, lower) => `\v${padded(upper)}${padded(lower)}`,
  epson: (upper, lower) => `\f\x1f$\x01\x01${upper}\x1f$\x01\x02${lower}`,
  epsonLines: (upper, lower) => `\x1f$\x01\x01\x18${upper}\x1f$\x01\x02\x18${lower}`,
  strings: (upper, lower) => `\x1bQA${upper}\r\x1bQB${lower}\r`,
  cd5220: (upper, lower) => `\f\x1bl\x01\x01${upper}\x1bl\x01\x02${lower}`,
  cells: (upper, lower) => `\x10\x00${padded(upper)}\x10\x14${padded(lower)}`,
  utcEnhanced: (upper, lower) => `\x1buA${upper}\r\x1buB${lower}\r`,
  aedex: (upper, lower) => `!#1${upper}\r!#2${lower}\r`,
  adm788: (upper, lower) => `\x1e${upper}\x1f${lower}`,
  dsp800: (upper, lower) => `\x04\x01C1X\x17\x04\x01P1\x17${upper}\x04\x01PE\x17${lower}`,
  pos7300: (upper, lower) => `\x1bFA${upper}\r\x1bFB${lower}\r`,
  ld220: (upper, lower) => `\x1bU${padded(upper)}\x1bD${padded(lower)}`,
  wincor: (upper, lower) => `\x1b[2J\x1b[1;1H${upper}\x1b[2;1H${lower}`,
}

export interface Display {
  readonly model: string
  readonly commandSet: string
  readonly start: string
  readonly styles: readonly (keyof typeof STYLES)[]
  /** For each code page, the bytes that select it, or the character set that the display has stored. */
  readonly pages: Readonly<Record<string, string | { charset: string }>>
}

const ESC_POS = {
  commandSet: 'epson',
  start: '\x1b@',
  styles: ['crlf', 'padded', 'epson', 'epsonLines'],
} as const
const CD5220 = {
  commandSet: 'cd5220',
  start: '\x1b@',
  styles: ['crlf', 'padded', 'strings', 'cd5220'],
} as const
const CELLS = { start: '\x1f\x11\x14', styles: ['cells'] } as const
const EPSON_PAGES = {
  437: '',
  850: '\x1bt\x02',
  1252: '\x1bt\x10',
  866: '\x1bt\x11',
  852: '\x1bt\x12',
  858: '\x1bt\x13',
}
const STORED = { 437: '', 852: { charset: 'slavonic' }, 866: { charset: 'russia' } }
const PLAIN = { ascii: '' }

export const DISPLAYS: readonly Display[] = [
  { ...ESC_POS, model: 'epson-dm-d110', pages: EPSON_PAGES },
  { ...ESC_POS, model: 'bixolon-bcd1100', pages: EPSON_PAGES },
  { ...ESC_POS, model: 'firich-fv2029', pages: STORED },
  { ...ESC_POS, model: 'generic-escpos', pages: { 437: '' } },
  { ...CD5220, model: 'firich-fv2029', pages: STORED },
  { ...CD5220, model: 'posua-lpos-vfd', pages: STORED },
  { ...CD5220, model: 'partner-cd7220', pages: STORED },
  { ...CD5220, model: 'generic-cd5220', pages: { 437: '' } },
  {
    ...CELLS,
    model: 'logic-controls-ld9000',
    commandSet: 'logic-controls',
    pages: { ...PLAIN, 850: '\x1b%\x02', 852: '\x1b%\x06' },
  },
  { ...CELLS, model: 'hp-ld220', commandSet: 'utc-standard', pages: PLAIN },
  {
    ...CELLS,
    model: 'ibm-surepos',
    commandSet: 'ibm',
    start: '\x1f\x00\x01\x11\x14',
    pages: { 437: '\x02\x00', 858: '\x02\x02', 852: '\x02\x03' },
  },
  { model: 'partner-cd7220', commandSet: 'utc-enhanced', start: '', styles: ['utcEnhanced'], pages: STORED },
  { model: 'firich-fv2029', commandSet: 'aedex', start: '', styles: ['aedex'], pages: STORED },
  { model: 'partner-cd7220', commandSet: 'adm788', start: '\f', styles: ['adm788'], pages: STORED },
  { model: 'firich-fv2029', commandSet: 'dsp800', start: '\x04\x01%\x17', styles: ['dsp800'], pages: STORED },
  { model: 'p07303', commandSet: 'pos7300', start: '\x1b@', styles: ['pos7300'], pages: PLAIN },
  { model: 'hp-ld220', commandSet: 'emax', start: '\x1b@', styles: ['cd5220', 'padded'], pages: PLAIN },
  { model: 'hp-ld220', commandSet: 'ld220', start: '\x1b@', styles: ['ld220'], pages: PLAIN },
  {
    model: 'wincor-ba63',
    commandSet: 'wincor',
    start: '',
    styles: ['wincor'],
    pages: { 437: '\x1bR\x30', 850: '\x1bR\x31', 852: '\x1bR\x32', 866: '\x1bR\x35' },
  },
]
