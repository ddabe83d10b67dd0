import { parseDotArt } from '../display/font/dot-art'
import { fontGlyph } from '../display/font/font'

export interface StarterGlyph {
  group: 'currency' | 'arrows' | 'shop' | 'bars'
  /** The one code point by which text refers to the glyph. */
  char: string
  rows: readonly number[]
}

// Only the shapes the font lacks; the rest come from the font, so the two cannot drift apart.
const art = `
↗      ↘      ↙      ↖      ▲      ▼      ◀      ▶      💳     🛒     🧺     ☎
.....  .....  .....  .....  .....  .....  ...#.  .#...  .....  #....  ..#..  .###.
.####  #....  ....#  ####.  ..#..  #####  ..##.  .##..  #####  #####  .#.#.  #####
...##  .#..#  #..#.  ##...  ..#..  .###.  .###.  .###.  #...#  .#..#  .#.#.  #...#
..#.#  ..#.#  #.#..  #.#..  .###.  .###.  ####.  .####  #####  .####  #####  ..#..
.#..#  ...##  ##...  #..#.  .###.  ..#..  .###.  .###.  #####  .#...  #.#.#  .###.
#....  .####  ####.  ....#  #####  ..#..  ..##.  .##..  #####  .....  #.#.#  ##.##
.....  .....  .....  .....  .....  .....  ...#.  .#...  .....  .#.#.  .###.  #####

🕒     ☕      🎁     🛍     🏷     🔔     🔒     ✗      ▁      ▂      ▃      ▅
.....  #.#..  ##.##  .###.  ..#..  ..#..  .###.  .....  .....  .....  .....  .....
.###.  #.#..  ..#..  .#.#.  .#.#.  .###.  #...#  ##.##  .....  .....  .....  .....
#.#.#  .....  #####  #####  #.#.#  .###.  #...#  .###.  .....  .....  .....  #####
#.###  #####  #.#.#  #...#  #...#  .###.  #####  ..#..  .....  .....  .....  #####
#...#  ###.#  #####  #...#  #...#  #####  ##.##  .###.  .....  .....  #####  #####
.###.  ####.  #.#.#  #...#  #...#  .....  ##.##  ##.##  .....  #####  #####  #####
.....  .##..  #####  #####  #####  ..#..  #####  .....  #####  #####  #####  #####

▆      ▏      ▎      ▊
.....  #....  ##...  ####.
#####  #....  ##...  ####.
#####  #....  ##...  ####.
#####  #....  ##...  ####.
#####  #....  ##...  ####.
#####  #....  ##...  ####.
#####  #....  ##...  ####.
`

const drawn = parseDotArt(art, 'starter library')

function glyphs(group: StarterGlyph['group'], characters: string): StarterGlyph[] {
  return [...characters].map((char) => {
    const rows = drawn.get(char) ?? fontGlyph(char)
    if (!rows) throw new Error(`The starter library has no shape for "${char}"`)
    return { group, char, rows }
  })
}

export const starterLibrary: readonly StarterGlyph[] = [
  ...glyphs('currency', '€£¥¢₴₽₸₹₺₩₪₫₱₿₾₼฿'),
  ...glyphs('arrows', '←→↑↓↖↗↘↙◀▶▲▼'),
  ...glyphs('shop', '♥💳🛒🧺🛍🏷✓✗★☺☎🕒☕🎁🔔🔒♪'),
  // One step per dot: rising 1 to 7 rows, then widening 1 to 4 columns (█ is the fifth).
  ...glyphs('bars', '▁▂▃▄▅▆█▏▎▌▊'),
]
