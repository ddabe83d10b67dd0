import { span, sum } from '../support/collections'

/** More ports could need a fifth digit. */
export const MOST_PORTS = 10

const LAST_NUMBER = 999

/** The last digit keeps a misread digit from giving another code. */
function withCheckDigit(number: number): string {
  const digits = [...String(number)].reverse().map(Number)
  const weighted = sum(digits.map((digit, place) => digit * (place % 2 === 0 ? 3 : 1)))
  return `${number}${(10 - (weighted % 10)) % 10}`
}

/** The codes of one search, shortest first. They are digits, which every keyboard and every character set has. */
export class Codes {
  private left: string[]

  /** `from` is the first code without its last digit. */
  constructor({ from = 10 } = {}) {
    this.left = span(from, LAST_NUMBER).map(withCheckDigit)
  }

  unused(index: number): string {
    const code = this.left[index]
    if (code === undefined) throw new Error('The codes have run out')
    return code
  }

  take(): string {
    const code = this.unused(0)
    this.spend([code])
    return code
  }

  spend(codes: readonly string[]): void {
    this.left = this.left.filter((code) => !codes.includes(code))
  }
}

/** The number in what the user typed, who may have copied more of the screen. */
export function typedCode(text: string): string | undefined {
  return /\d[\d ]*/.exec(text.normalize('NFKC'))?.[0].replaceAll(' ', '')
}
