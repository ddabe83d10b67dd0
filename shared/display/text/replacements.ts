/** Each group is `characters>replacement`. Where a character has several, the earlier is closer. */
const PUNCTUATION = `‘’‚‛′´ʼ‹›>' “”„‟″«»>" ‐‑‒–—―−>- …>... …>. •>∙ •∙·>· •∙·★>* ×>x ÷⁄>/ ¡>! ¿>? ©>(c) ®>(R) →>> ←>< ↑>^ ↓>v °>ﾟ °>o ❤>♥ ✔>✓`
const CURRENCIES =
  '€>EUR €>E £>GBP £>L ¥>JPY ¥>Y ¢>c ₴>грн ₴>UAH ₽>руб ₽>RUB ₽>Р ₸>тг ₸>KZT ₹>Rs ₺>TL №>No №>N'
const LATIN =
  'ß>β ß>ss ẞ>SS æ>ae Æ>AE œ>oe Œ>OE ø>o Ø>O ł>l Ł>L đð>d ĐÐ>D þ>th Þ>Th ı>i ș>ş Ș>Ş ț>ţ Ț>Ţ β>ß μ>µ'
const CYRILLIC = 'ё>е ії>i є>е ґғ>г ў>у ә>а қ>к ң>н ө>о ұү>у һ>h ј>j ѕ>s'
const ROMANISED = `а>a б>b в>v гґғ>g д>d еёэє>e ж>zh з>z и>i й>j кқ>k л>l м>m нң>n оө>o п>p р>r с>s т>t уўұү>u ф>f х>h ц>c ч>ch ш>sh щ>shch ъь>' ы>y ю>yu я>ya ә>a`
const GREEK = 'α>a β>v γ>g δ>d ε>e ζ>z ηι>i θ>th κ>k λ>l μ>m ν>n ξ>x οω>o π>p ρ>r σς>s τ>t υ>y φ>f χ>ch ψ>ps'

function tableOf(...lists: string[]): (char: string) => string[] {
  const groups = lists
    .join(' ')
    .split(' ')
    .map((group) => group.split(/>(.+)/))
  return (char) => groups.filter(([from]) => from?.includes(char)).flatMap(([, to]) => to ?? [])
}

const exact = tableOf(PUNCTUATION, CURRENCIES, LATIN)
const anyCase = tableOf(CYRILLIC, ROMANISED, GREEK)

function listed(char: string): string[] {
  const lower = char.toLowerCase()
  const recase = (text: string): string =>
    lower === char ? text : text.charAt(0).toUpperCase() + text.slice(1)
  return [...exact(char), ...anyCase(lower).map(recase)]
}

/** What could stand in for a character, closest first. A stray accent is replaced by nothing. */
export function replacementsFor(char: string): string[] {
  const bare = char.normalize('NFKD').replace(/\p{M}/gu, '').replace('⁄', '/')
  if (bare === char) return listed(char)
  return [...listed(char), bare, ...(bare.length === 1 ? listed(bare) : [])]
}
