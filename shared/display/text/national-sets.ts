/** In the order of their ESC/POS numbers. */
export const USUAL_NATIONAL_SETS = [
  'usa',
  'france',
  'germany',
  'uk',
  'denmark-1',
  'sweden',
  'italy',
  'spain',
  'japan',
  'norway',
  'denmark-2',
] as const

/** As most makers number on from there. A display can store one of these. */
export const NATIONAL_SETS = [...USUAL_NATIONAL_SETS, 'slavonic', 'russia'] as const

/** As Epson itself numbers on. */
export const EPSON_NATIONAL_SETS = [...USUAL_NATIONAL_SETS, 'spain-2', 'latin-america', 'korea'] as const

export type NationalSet = (typeof NATIONAL_SETS)[number] | (typeof EPSON_NATIONAL_SETS)[number] | 'hd44780'

/** The codes that a national set may replace. */
export const NATIONAL_CODES: readonly number[] = [
  0x23, 0x24, 0x40, 0x5b, 0x5c, 0x5d, 0x5e, 0x60, 0x7b, 0x7c, 0x7d, 0x7e,
]

const ASCII = '#$@[\\]^`{|}~'

const REPLACEMENTS: Record<NationalSet, string> = {
  usa: ASCII,
  france: '#$à°ç§^`éùè¨',
  germany: '#$§ÄÖÜ^`äöüß',
  uk: '£$@[\\]^`{|}~',
  'denmark-1': '#$@ÆØÅ^`æøå~',
  sweden: '#¤ÉÄÖÅÜéäöåü',
  italy: '#$@°\\é^ùàòèì',
  spain: '₧$@¡Ñ¿^`¨ñ}~',
  japan: '#$@[¥]^`{|}~',
  norway: '#¤ÉÆØÅÜéæøåü',
  'denmark-2': '#$ÉÆØÅÜéæøåü',
  slavonic: ASCII,
  russia: ASCII,
  'spain-2': '#$á¡Ñ¿é`íñóú',
  'latin-america': '#$á¡Ñ¿éüíñóú',
  korea: '#$@[₩]^`{|}~',
  hd44780: '#$@[¥]^`{|}→',
}

/** What a code from 20 to 7F shows. */
export function nationalCharacter(set: NationalSet, code: number): string | undefined {
  if (code === 0x7f) return set === 'hd44780' ? '←' : undefined
  return REPLACEMENTS[set][NATIONAL_CODES.indexOf(code)] ?? String.fromCharCode(code)
}
