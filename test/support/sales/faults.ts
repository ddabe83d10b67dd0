import { DISPLAYS, STYLES } from './programs'
import type { Random } from './random'
import { encode, writesOf, type Sale } from './sale'
import { overWire, type Wire } from './wire'

export interface Fault {
  /** The hint that names it. */
  readonly id: string
  /** Nothing, where the fault would not spoil this sale. */
  readonly spoil: (sale: Sale, random: Random) => (Partial<Sale> & { wire?: Wire }) | undefined | false
}

const BAUDS = [2400, 4800, 9600, 9600, 9600, 19_200, 38_400, 57_600, 115_200]
/** Fewer bytes than this would not be noticed as text on a display. */
const LEAST_NOISE = 8
/** No display takes these styles in a command set other than their own. */
const OWN_STYLES = ['epson', 'strings', 'cells', 'utcEnhanced', 'aedex', 'dsp800', 'pos7300', 'wincor']
const UNKNOWN_COMMANDS = ['\x1bH\x00', '\x1bs2', '\x1bz\x01', '\x1bN1', '\x1bx\x00', '\x1bY\x05']
const RECEIPT = (text) => `\x1b@\x1ba\x01\x1b!\x10${text}\n\x1b!\x00${text}\n\x1bd\x03\x1dV\x00`

const textOf = ({ screens }: Sale) => screens.flat().join('\n')
const isPlain = (sale: Sale) => !/\P{ASCII}/u.test(textOf(sale))
const writesLines = ({ style }: Sale) => style === 'crlf'

function onWire(wireOf: (random: Random) => Partial<Wire>): Fault {
  return {
    id: 'line-settings',
    spoil(sale, random) {
      const onFramingError = random.pick(['byte', 'byte', 'zero', 'nothing'] as const)
      const wire = { gap: random.pick([0, 0, 1, 3]), onFramingError, ...wireOf(random) }
      const received = Buffer.concat(writesOf(sale).map((bytes) => overWire(bytes, wire)))
      return wire.speed !== 1 && received.length >= LEAST_NOISE && { wire }
    },
  }
}

export const FAULTS: Record<string, Fault> = {
  'another baud rate': onWire((random) => ({ speed: random.pick(BAUDS) / random.pick(BAUDS) })),
  '7 data bits, even parity': onWire(() => ({ parity: 'even' })),
  '7 data bits, odd parity': onWire(() => ({ parity: 'odd' })),
  'an inverted signal': onWire(() => ({ isInverted: true })),
  'another command set': {
    id: 'command-set',
    spoil(sale, random) {
      const others = DISPLAYS.filter(
        ({ styles, model }) => !styles.includes(sale.style) && model !== 'posua-lpos-vfd',
      )
      const selectsPage = sale.start !== sale.display.start
      const display = random.pick(others)
      return (
        OWN_STYLES.includes(sale.style) &&
        !selectsPage &&
        (isPlain(sale) || 437 in display.pages) &&
        !sale.charset && { display }
      )
    },
  },
  'an unknown command': {
    id: 'unknown-command',
    spoil({ write, display }, random) {
      const command = random.pick(UNKNOWN_COMMANDS)
      const hasEscapes =
        display.model.startsWith('generic') || ['epson', 'wincor'].includes(display.commandSet)
      return hasEscapes && { write: (upper, lower) => command + write(upper, lower) }
    },
  },
  'ESC as an octal number': {
    id: 'unknown-command',
    spoil: ({ write, start, style }) =>
      ['wincor', 'strings'].includes(style) && {
        start: start.replaceAll('\x1b', '\x17'),
        write: (upper, lower) => write(upper, lower).replaceAll('\x1b', '\x17'),
      },
  },
  'no closing byte': {
    id: 'unfinished-command',
    spoil: ({ write, style }) =>
      ['strings', 'utcEnhanced', 'aedex', 'pos7300', 'dsp800'].includes(style) && {
        write: (upper, lower) => write(upper, lower).replaceAll(style === 'dsp800' ? '\x17' : '\r', ''),
      },
  },
  'a receipt': {
    id: 'printer',
    spoil: ({ write, display }) =>
      display.commandSet === 'epson' && {
        write: (upper, lower) => write(upper, lower) + RECEIPT('No. 1042'),
      },
  },
  'only the printer selected': {
    id: 'deselected',
    spoil: ({ start, display }) =>
      ['epson-dm-d110', 'firich-fv2029'].includes(display.model) &&
      display.start === '\x1b@' && { start: `${start}\x1b=\x01` },
  },
  'plain text in string mode': {
    id: 'string-mode',
    spoil: ({ start, style, display }) =>
      style === 'strings' &&
      display.model === 'firich-fv2029' && { start: `${start}\x1bQA*\r`, write: STYLES.padded },
  },
  'UTF-8': {
    id: 'utf-8',
    // A program that pads its lines counts characters, not bytes.
    spoil: (sale) =>
      !isPlain(sale) && !['padded', 'cells', 'ld220'].includes(sale.style) && { encoding: 'utf8' },
  },
  'another code page': {
    id: 'code-page',
    spoil(sale, random) {
      const encoding = random.pick(sale.language.pages)
      return encode(textOf(sale), encoding) !== encode(textOf(sale), sale.encoding) && { encoding }
    },
  },
  'an encoding without the letters': {
    id: 'question-marks',
    spoil: (sale) => !isPlain(sale) && { encoding: 'ascii' },
  },
  'LF alone': {
    id: 'line-feed',
    spoil: (sale) => writesLines(sale) && { write: (upper, lower) => `\f${upper}\n${lower}` },
  },
  'CR LF after a full line': {
    id: 'line-feed',
    spoil: (sale) => writesLines(sale) && { write: (upper, lower) => STYLES.crlf(upper.padEnd(20), lower) },
  },
  'the last cell for the lower line': {
    id: 'line-feed',
    spoil: ({ style }) => style === 'epson' && { write: (upper, lower) => `\f${upper}\x1fB${lower}` },
  },
  'vertical scroll mode': {
    id: 'scroll-mode',
    spoil: (sale) =>
      writesLines(sale) && {
        start: sale.start + (sale.display.commandSet === 'epson' ? '\x1f\x02' : '\x1b\x12'),
        write: (upper, lower) => `${STYLES.crlf(upper, lower)}\r\n`,
      },
  },
  'no clearing': {
    id: 'never-cleared',
    spoil({ style, write, screens }) {
      const leavesTail = (screen, index) =>
        screen.some((line, row) => screens[index - 1]?.[row].trimEnd().length > line.length)
      const withoutClear = (upper, lower) => write(upper, lower).replace('\f', style === 'crlf' ? '\v' : '')
      return (
        ['crlf', 'epson', 'cd5220'].includes(style) && screens.some(leavesTail) && { write: withoutClear }
      )
    },
  },
  'a line that is too long': {
    id: 'too-long',
    spoil({ screens, language, style }, random) {
      const long = `${random.pick(language.goods)} ${random.pick(language.goods)} ${random.pick(language.goods)}`
      const at = random.between(0, screens.length - 1)
      const upper = long.slice(0, random.between(22, 34)).trim()
      const longer = screens.map((screen, index) => (index === at ? ([upper, screen[1]] as const) : screen))
      return upper.length > 21 && !['padded', 'cells', 'ld220'].includes(style) && { screens: longer }
    },
  },
}
