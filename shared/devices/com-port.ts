/** Each letter may be the Cyrillic one that looks or sounds like it. */
const COM = '[cск][oо][mм]'
/** `COM3`, `com 03:`, `COM-port #3`, `\\.\COM3`. Normalising has made `№` into `No`. */
const NAME = String.raw`(?:[\\/]{2}[.?][\\/])?${COM}[\s_-]*(?:port|порт)?[\s_#-]*(?:no\.?\s*)?0*(\d{1,4}):?`
const NO_OTHER_PORT = String.raw`(?:(?!${COM}\W*\d).)*`

const SPELLINGS = [
  NAME,
  // A spreadsheet may have given the number decimals.
  String.raw`0*([1-9]\d{0,2})(?:[.,]00?)?`,
  // As Device Manager shows it. A path may end so too.
  String.raw`(?![./~]|hid:)${NO_OTHER_PORT}\(\s*${NAME}\s*\)`,
  String.raw`${NAME}\s*\(${NO_OTHER_PORT}\)`,
].map((pattern) => new RegExp(`^${pattern}$`, 'iu'))

/** The COM port that a spelling means, as Windows names it. Nothing for any other port, or for two at once. */
export function comPortOf(spelling: string): string | undefined {
  const text = spelling
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
  const number = SPELLINGS.map((pattern) => pattern.exec(text)?.[1]).find(Boolean)
  return number && `COM${number}`
}
