export const POSUA = 'posua-lpos-vfd'
export const FIRICH = 'firich-fv2029'
export const POS90 = 'pos90-vfd'
export const LCD = 'virtuos-lcd'

export const HEART = ['.#.#.', '#####', '#####', '#####', '.###.', '..#..', '.....']
/** Unlike itself in every mirror, so that a wrong bit order shows. */
export const LETTER_F = ['#####', '#....', '#....', '####.', '#....', '#....', '#....']

export function profile(model, rest = {}) {
  return { format: 'poledisplay-profile', version: 1, model, ...rest }
}

/** One of everything that POSUA stores. */
export const FULL_PROFILE = profile(POSUA, {
  welcome: ['Grüße aus Köln', 'Open 8-20'],
  glyphs: [{ code: 160, char: '♥', rows: HEART }],
  layers: [null, ['Fresh bread ♥', 'every morning'], ['Gift cards', 'at the till']],
  animation: { layers: [2, 3], periodMs: 2500 },
  settings: { baud: 19200, parity: 'even', charset: 'germany' },
})

export const padLines = (...lines) => [0, 1].map((row) => (lines[row] ?? '').padEnd(20))
export const ascii = (text) => Buffer.from(text, 'latin1').toString('hex')
