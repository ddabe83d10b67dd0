import { codePointLabel } from '../text/normalise'

const WIDTH = 5
const HEIGHT = 7
const GLYPHS_PER_BLOCK = 12
const CELL = new RegExp(`^[#.]{${WIDTH}}$`)

/** A character that is invisible, or awkward in a template string, is headed by its code point. */
function headerCharacter(token: string): string | undefined {
  if ([...token].length === 1) return token
  if (!/^U\+[0-9A-F]{4,6}$/.test(token)) return undefined
  const codePoint = parseInt(token.slice(2), 16)
  if (codePoint > 0x10ffff) return undefined
  const char = String.fromCodePoint(codePoint)
  // One spelling per character, so that a sheet can be searched as text without parsing it.
  return codePointLabel(char) === token ? char : undefined
}

/**
 * Reads a sheet of dot art. Blocks are separated by blank lines; each is a header of up to 12
 * characters above 7 lines of `#` (lit) and `.` (dark). Rows come back top first, bit 4 leftmost.
 */
export function parseDotArt(art: string, sheetName: string): Map<string, readonly number[]> {
  const lines = art.split('\n').map((line) => line.split(/[ \t\r]+/).filter(Boolean))
  const glyphs = new Map<string, readonly number[]>()
  const problem = (index: number, message: string): Error =>
    new Error(`Dot art "${sheetName}", line ${index + 1}: ${message}`)

  for (let top = 0; top < lines.length; top++) {
    const header = lines[top] ?? []
    if (header.length === 0) continue
    if (header.length > GLYPHS_PER_BLOCK) {
      throw problem(top, `a block holds at most ${GLYPHS_PER_BLOCK} glyphs, found ${header.length}`)
    }

    let height = 0
    while (lines[top + 1 + height]?.length) height++
    if (height !== HEIGHT) throw problem(top, `expected ${HEIGHT} rows under the header, found ${height}`)

    const body = lines.slice(top + 1, top + 1 + HEIGHT)
    body.forEach((cells, y) => {
      if (cells.length !== header.length) {
        throw problem(top + 1 + y, `expected ${header.length} glyphs, found ${cells.length}`)
      }
    })

    for (const [column, token] of header.entries()) {
      const char = headerCharacter(token)
      if (char === undefined) throw problem(top, `"${token}" is not one character or a token like U+0020`)
      if (glyphs.has(char)) throw problem(top, `"${token}" is drawn twice`)
      const rows = body.map((cells, y) => {
        const cell = cells[column] ?? ''
        if (!CELL.test(cell)) {
          throw problem(top + 1 + y, `"${token}" needs ${WIDTH} dots of # or ., found "${cell}"`)
        }
        let bits = 0
        for (const dot of cell) bits = (bits << 1) | (dot === '#' ? 1 : 0)
        return bits
      })
      // Every caller shares the array, so an editor must not be able to change it in place.
      glyphs.set(char, Object.freeze(rows))
    }
    top += HEIGHT
  }
  return glyphs
}
