import iconv from 'iconv-lite'

const IBM_PAGES = '437 737 775 808 813 850 852 855 857 858 860 862 863 865 866 869'.split(' ')
const WINDOWS_PAGES = '1250 1251 1252 1253 1254 1255 1257'.split(' ')
const UNIX_ENCODINGS = ['ISO-8859-2', 'ISO-8859-5', 'ISO-8859-15', 'KOI8-R']

/** Empty codes, and marks that need a letter to stand on. */
const NO_SHAPE = /[\ufffd\p{Cc}\p{Mn}\u200e\u200f]/gu

function decodeUpperHalf(page: string): string {
  const codes = Buffer.from(Array.from({ length: 128 }, (_, index) => 0x80 + index))
  // Page 813 is ISO 8859-7 as it was before three signs were added in 2003.
  return page === '813'
    ? iconv.decode(codes, 'iso88597').replace(/[€₯ͺ]/g, ' ')
    : iconv.decode(codes, UNIX_ENCODINGS.includes(page) ? page : `cp${page}`)
}

function table(comment: string, name: string, pages: readonly string[]): string[] {
  const rows = pages.map((page) => {
    const characters = decodeUpperHalf(page)
      .replace(NO_SHAPE, ' ')
      .replace('\u00a0', '\\u00a0')
      .replace('\u00ad', '\\u00ad')
    return `  '${page}': '${characters}',`
  })
  return [`/** ${comment} */`, `export const ${name} = {`, ...rows, '} as const', '']
}

/** Shared code cannot load iconv-lite, which needs Node, so its tables are copied out. */
export function codePagesSource(): string {
  return [
    ...table(
      'Codes 80–FF of the standard code pages. A space stands for a code with no character.',
      'UPPER_HALVES',
      [...IBM_PAGES, ...WINDOWS_PAGES],
    ),
    ...table('The same for encodings that programs use and no display has.', 'UNIX_HALVES', UNIX_ENCODINGS),
  ].join('\n')
}
