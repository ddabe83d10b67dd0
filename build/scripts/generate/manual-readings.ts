/** Where the manuals are wrong or disagree: what is printed, and how it is read. */
export const MANUAL_READINGS: readonly (readonly [string, string])[] = [
  ['`Esc I x y`', 'The letter is a lower-case L: `1B 6C`.'],
  ['`Esc s 1` as `1B 7F 01`', '`1B 73 01`, as in the same manual’s tables.'],
  ['`Esc &` without `01`, on Firich’s detail page', '`1B 26 01`, as in its tables.'],
  ['`Esc ?` and `Esc %` without an argument', 'Each takes one byte.'],
  [
    '`Esc W` with coordinates when cancelling',
    'Cancelling takes no coordinates, in the CD5220 and Epson command sets.',
  ],
  ['`US T` hours to 23h and minutes to 59h', 'Binary 0–23 and 0–59.'],
  ['Rows to 14h in Epson’s `Esc W`', 'Row 1 or 2.'],
  ['`Esc t` and `Esc R` from 1', '0 is valid too.'],
  ['Epson user characters from above 20h, in Firich’s English manual', 'From 20h, as in the Czech one.'],
  ['`Esc Q D` as entering string mode', 'Any later command is obeyed and ends the scrolling.'],
  ['UTC `ESC RS CR` as `1B 0F 0D`', 'The printed bytes are sent. The emulator also takes `1B 1E 0D`.'],
  ['UTC `ESC u 1`', 'The letter is I: `1B 75 49`.'],
  ['Aedex `! # 8` as changing the opening text, in Czech', 'It changes the attention code.'],
  ['The CD-7220’s character set 34h as Danish II', 'Denmark I, as in the same manual’s other tables.'],
  ['POSUA’s layer period as 31h–33h', 'Any multiple of 50 ms up to 255, with 0 for off.'],
  ['The HID font report’s width at offset 7', 'Offset 8.'],
  [
    'Thirteen national sets in three bits of HID report 1',
    'Only character sets 0–7 are sent. Slavonic and Russia are sent as character set 0 with their code page.',
  ],
  [
    'Font tables that are illegible in the available copies',
    'The standard code pages and the ESC/POS national sets are used.',
  ],
]
