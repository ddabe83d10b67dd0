import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { english } from '../../shared/support/messages/english'
import { pickLanguage } from '../../shared/support/messages/languages'
import { loadTranslator } from '../../shared/support/messages/load-translator'
import { msg, type Message, type Words } from '../../shared/support/messages/message'
import type { Translator } from '../../shared/support/messages/translator'
import { STOP_SIGNALS } from '../support/stop-signals'
import { systemLocale } from '../support/system-locale'

export const EXIT = { done: 0, deviceFailed: 1, badInput: 2, cancelled: 130 } as const
export type ExitCode = (typeof EXIT)[keyof typeof EXIT]

/** A name from a file or a device could otherwise move the cursor or retitle the terminal. */
function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd')
}

/** Only a whole word counts. A lone "a" is yes in Czech, but could mean "abort" in any other language. */
export function isYes(answer: string, language: string): boolean {
  const words = ['y', 'yes', 'ano', 'д', 'да', ...(language === 'cs' ? ['a'] : [])]
  return words.includes(answer.trim().toLowerCase())
}

/** Results go to standard output, and everything else to standard error. JSON is always in English. */
export class Terminal {
  json = false
  private language = 'en'
  private translator: Translator = english
  private readonly interruption = new AbortController()
  private isListening = false

  async useSystemLanguage(): Promise<void> {
    const language = (this.language = pickLanguage([systemLocale()]))
    this.translator = await loadTranslator(language)
  }

  /** From the first use on, Ctrl+C asks for a stop between steps rather than killing the program. */
  get cancellation(): AbortSignal {
    for (const signal of this.isListening ? [] : STOP_SIGNALS) {
      const stop = (): void => this.interruption.abort()
      // Node's exit waits for a driver that hangs, and Ctrl+C must then still end the program.
      process.on(signal, stop).once('exit', () => process.off(signal, stop))
    }
    this.isListening = true
    return this.interruption.signal
  }

  text(words: Words): string {
    return this.translator(words)
  }

  say(...messages: readonly Message[]): void {
    for (const message of messages) process.stderr.write(`${harmless(this.text(message))}\n`)
  }

  warn(...warnings: readonly Message[]): void {
    this.say(...warnings.map((message) => msg('cli.warning', { message })))
  }

  /** Asks for a yes, in any of the languages. A script, which has nobody to answer, goes on. */
  async mayGoOn(question: Message): Promise<boolean> {
    if (this.json || ![process.stdin, process.stdout, process.stderr].every(({ isTTY }) => isTTY)) return true
    // The terminal does its own line editing, so Ctrl+C stays a signal.
    const input = createInterface({ input: process.stdin, terminal: false, signal: this.cancellation })
    this.say(question)
    const [answer = ''] = await Promise.race([once(input, 'line'), once(input, 'close')])
    input.close()
    return isYes(String(answer), this.language)
  }

  /** Prints the one JSON value under --json, and otherwise the lines for people. */
  result(value: unknown, forPeople: () => readonly string[]): void {
    const lines = this.json ? [JSON.stringify(value)] : forPeople().map(harmless)
    if (lines.length > 0) process.stdout.write(`${lines.join('\n')}\n`)
  }

  /** Prints a list of any length, a part at a time. Under --json, `format` gives each item's JSON. */
  async list<Item>(parts: Iterable<readonly Item[]>, format: (item: Item) => string): Promise<void> {
    const [open, separator, close] = this.json ? ['[', ',', ']\n'] : ['', '\n', '\n']
    let before = ''
    process.stdout.write(open)
    for (const part of parts) {
      if (part.length === 0) continue
      if (!process.stdout.write(before + part.map(format).join(separator)))
        await once(process.stdout, 'drain')
      before = separator
    }
    process.stdout.write(close)
  }
}

export function table(rows: readonly (readonly string[])[]): string[] {
  const widths = rows.reduce<number[]>(
    (widest, row) => row.map((cell, index) => Math.max(cell.length, widest[index] ?? 0)),
    [],
  )
  return rows.map((row) =>
    row
      .map((cell, index) => cell.padEnd(widths[index] ?? 0))
      .join('  ')
      .trimEnd(),
  )
}
