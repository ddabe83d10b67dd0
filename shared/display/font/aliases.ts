// Each pair of strings lines up: the first holds the characters, the second the shapes they borrow.
const SAME_SHAPE: readonly (readonly [characters: string, drawnAs: string])[] = [
  // Cyrillic
  ['АВЕКМНОРСТХІЈЅҮЁЇЀ', 'ABEKMHOPCTXIJSYËÏÈ'],
  ['аеорсухіјѕһёїѐ', 'aeopcyxijshëïè'],
  // Greek, from Latin and then from Cyrillic
  ['ΑΒΕΖΗΙΚΜΝΟΡΤΥΧΆΈΊΌΎΪΫονό', 'ABEZHIKMNOPTYXÁÉÍÓÝÏŸovó'],
  ['ΓΠΦκ', 'ГПФк'],
  // Greek tonos and the quotation dash; Hebrew maqaf, paseq, sof pasuq, geresh and gershayim
  ['\u0384\u2015\u05be\u05c0\u05c3\u05f3\u05f4', '´—¯|:\'"'],
  // Capital eth is the barred D, and the micro sign is mu.
  ['\u00d0\u00b5', '\u0110\u03bc'],
  // No-break space, soft hyphen, and the Ukrainian and Belarusian apostrophe
  ['\u00a0\u00ad\u02bc', ' -’'],
]

/** Maps a character to the drawn character whose shape it shares. */
export const aliases: ReadonlyMap<string, string> = new Map(
  SAME_SHAPE.flatMap(([characters, drawnAs]) =>
    [...characters].map((char, index) => [char, drawnAs.charAt(index)] as const),
  ),
)
