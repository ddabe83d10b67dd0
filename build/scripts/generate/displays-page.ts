import {
  EPSON_NATIONAL_SETS,
  NATIONAL_CODES,
  NATIONAL_SETS,
  nationalCharacter,
} from '../../../shared/display/text/national-sets'
import { unique } from '../../../shared/support/collections'
import { hexByte } from '../../../shared/support/hex'
import { code, page, table } from './markdown'
import { modelTable } from './support-tables'

function nationalSetTable(): string {
  return table(
    ['National set', ...NATIONAL_CODES.map(hexByte)],
    unique([...NATIONAL_SETS, ...EPSON_NATIONAL_SETS]).map((set) => [
      code(set),
      ...NATIONAL_CODES.map((byte) => code(nationalCharacter(set, byte) ?? ' ')),
    ]),
  )
}

export function displaysPage(): string {
  return page([
    '# Displays',
    'Every display here has 20 columns and 2 rows, and is driven with 8 data bits and 1 stop bit. [Models](models.md) has each one’s command sets, code pages and DIP switches, and the [command reference](commands.md) gives the bytes.',
    '**Nothing here was tried on hardware.** The facts come from the maker’s manual, or from code that other people wrote for the display; the table says which. Hearsay is never sent, and nothing is stored on the word of code that nobody reports having run. Where the sources are silent, the choice made is listed [with the model](models.md) or under [Assumptions](assumptions.md).',
    '## Supported models',
    'A dash means that no source at hand gives a way to do it. Any model can show text until power-off. Where a model stores no welcome message, a [start-up script](startup.md) on the POS computer shows it at every start, through a serial or CDC port.',
    modelTable(),
    '## A display that is not listed',
    'Try the generic ESC/POS model, then the generic CD5220 one. They send only what every listed display with that command set understands, and store nothing.',
    '**Do not choose a model that merely looks alike in order to store something.** The same bytes mean different things: `02 05 42 30 03` sets 9600 baud on a POSUA, 4800 on a P07303 and 115200 on an Appostar.',
    '## Character sets',
    'A national set replaces twelve ASCII codes, and a code page fills 80–FF. One chosen by a command lasts until power-off or initialising. The welcome message is always shown in the stored set.',
    nationalSetTable(),
    [
      '- The numbered pages are the standard IBM and Windows ones, and `katakana` is JIS X 0201.',
      '- Several makers’ tables depart from pages 866 and 852. On those models text uses only 80–AF and E0–EF of 866, which leaves out Ё and ё, and only the letters of 852.',
      '- Where a model’s stored sets are not published, a declared one is taken to have its usual page: 437 for USA, Katakana for Japan, 852 for Slavonic, 866 for Russia, and otherwise 850.',
      '- Arabic (864, 1256) and Vietnamese (1258) are left out, since a 5×7 cell cannot hold joined letters or a tone mark over an accent. The emulator shows their upper halves blank.',
      '- Hebrew (862, 1255) has no vowel points, and is sent in the order typed, from the left.',
    ].join('\n'),
  ])
}
