import { unique } from '../../support/collections'
import { toCells } from './normalise'

/** Each group is `characters>replacement`. Where a character has several, the earlier is closer. */
const PUNCTUATION = `‘’‚‛′´ʼʻ‹›>' “”„‟″«»>" ‐‑‒–—―−➖>- …>... …>. •>∙ •∙·>· •∙·★>* ×>x ÷⁄>/ ¡❗❕>! ¿❓❔>? ➕>+ ©>(c) ®>(R) →>> ←>< ↑>^ ↓>v °>ﾟ °>o ♥><3 ☺>:) ✓>√ ✓>v`
const CURRENCIES =
  '€>EUR €>E £>GBP £>L ¥>JPY ¥>Y ¢>c ₴>грн ₴>UAH ₽>руб ₽>RUB ₽>Р ₸>тг ₸>KZT ₹>Rs ₺>TL ₫>đ ₫>d №>No №>N'
const LATIN =
  'ß>β ß>ss ẞ>SS æ>ae Æ>AE œ>oe Œ>OE ø>o Ø>O ł>l Ł>L đð>d ĐÐ>D þ>th Þ>Th ə>ä ə>a Ə>Ä Ə>A ħ>h Ħ>H ŧ>t Ŧ>T ŋ>n Ŋ>N ɛ>e Ɛ>E ɔ>o Ɔ>O ı>i ș>ş Ș>Ş ț>ţ Ț>Ţ β>ß μ>µ'
/** Emoji, and other pictures of a sign that the font has. */
const PICTURES =
  '❤♡❣❥💓💕💖💗💘💙💚💛💜💝💞💟🖤🤍🤎🧡🩵🩶🩷>♥ ☻🙂😀😁😃😄😆😇😉😊😋😍🤗🥰>☺ ☆⭐🌟✨✩✪>★ ✔✅☑>✓ ♩♫♬🎵🎶>♪ ➡➔➜⇒👉>→ ⬅⇐👈>← ⬆👆>↑ ⬇👇>↓ ✖❌>× ➗>÷ 💲>$'
/** A Latin letter here has the same dots as the Cyrillic one, so the word still reads as Cyrillic. */
const CYRILLIC = 'ё>е ії>i є>е ґғ>г ў>у ә>а қ>к ң>н ө>о ұү>у һ>h ј>j ѕ>s'

/** A skin tone, or an accent that found no letter. The marks of a script of their own, such as Thai, are letters' parts. */
const MEANINGLESS_ALONE = /[\p{Emoji_Modifier}\p{Script=Inherited}]/u
/** Vietnamese counts these as part of the letter, and its other marks as tones. */
const LETTER_MARK = /[\u0302\u0306\u031b]/
const HIRAGANA = /[\u3041-\u3096]/u
const TO_KATAKANA = 0x60

export function tableOf(...lists: string[]): (char: string) => string[] {
  const groups = lists
    .join(' ')
    .split(' ')
    .map((group) => group.split(/>(.+)/))
  return (char) => groups.filter(([from]) => from?.includes(char)).flatMap(([, to]) => to ?? [])
}

/** Gives `text` a capital first letter if `char` is a capital. */
export function inCaseOf(char: string, text: string): string {
  return char === char.toLowerCase() ? text : text.charAt(0).toUpperCase() + text.slice(1)
}

export function withoutMarks(char: string): string {
  return char.normalize('NFKD').replace(/\p{M}/gu, '')
}

const exact = tableOf(PUNCTUATION, CURRENCIES, LATIN)
const pictured = tableOf(PICTURES)
const cyrillic = tableOf(CYRILLIC)

/** Whether the replacement is the very sign that the character pictures, as ♥ is for ❤. */
export function isSameSign(char: string, replacement: string): boolean {
  return pictured(char).includes(replacement)
}

function listed(char: string): string[] {
  return [
    ...pictured(char).flatMap((sign) => [sign, ...exact(sign)]),
    ...exact(char),
    ...cyrillic(char.toLowerCase()).map((letter) => inCaseOf(char, letter)),
  ]
}

/** `ẩ` gives `â`, then `ả`. */
function withOneMark(char: string): string[] {
  const [base = '', ...marks] = char.normalize('NFD')
  const byWeight = [...marks.filter((mark) => LETTER_MARK.test(mark)), ...marks]
  return marks.length > 1 ? byWeight.map((mark) => (base + mark).normalize('NFC')) : []
}

/** What could stand in for a character without changing its word's script, closest first. */
export function replacementsFor(char: string): string[] {
  if (MEANINGLESS_ALONE.test(char)) return ['']
  // Japanese POS programs write everything in Katakana, which is all that displays have.
  if (HIRAGANA.test(char)) return [toCells(String.fromCharCode(char.charCodeAt(0) + TO_KATAKANA)).join('')]
  const bare = withoutMarks(char).replace('⁄', '/')
  if (bare === char || bare.trim() === '') return listed(char)
  return unique([...listed(char), ...withOneMark(char), bare, ...(bare.length === 1 ? listed(bare) : [])])
}
