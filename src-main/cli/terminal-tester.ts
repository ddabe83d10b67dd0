import { createInterface, type Interface } from 'node:readline'
import {
  assumptionNotes,
  byTester,
  type Case,
  type Judgement,
  type Verdict,
} from '../../shared/conformance/case'
import type { Showing } from '../../shared/conformance/judge'
import { FULL_BRIGHTNESS } from '../../shared/emulator/state'
import { msg } from '../../shared/support/messages/message'
import { boxedText, brailleDots } from './pictures'
import type { Terminal } from './terminal'

/** Whole words, so that "stop" is no skip and "please wait" no pass. */
const ANSWERS: readonly (readonly [RegExp, Verdict | 'again' | 'quit'])[] = [
  [/^(p|pass|passed)$/i, 'passed'],
  [/^(f|fail|failed)$/i, 'failed'],
  [/^(s|skip|skipped)$/i, 'skipped'],
  [/^(r|repeat|resend|retry)$/i, 'again'],
  [/^(q|quit|abort|stop)$/i, 'quit'],
]

/** Shows a person at a terminal what to expect, and takes their verdict. */
export class TerminalTester {
  private readonly input: Interface
  private readonly lines: AsyncIterator<string>

  constructor(private readonly terminal: Terminal) {
    // The terminal does its own line editing, so Ctrl+C stays a signal.
    this.input = createInterface({ input: process.stdin, terminal: false, signal: terminal.cancellation })
    this.lines = this.input[Symbol.asyncIterator]()
  }

  async ask(tested: Case, expected: Showing): Promise<Judgement | 'again' | 'quit'> {
    const { terminal } = this
    const frame = expected.frame()
    process.stderr.write(`${[...boxedText(frame), ...brailleDots(frame)].join('\n')}\n`)
    if (expected.isMoving(0)) terminal.say(msg('check.moves'))
    if (frame.brightness < FULL_BRIGHTNESS) terminal.say(msg('check.dimmed', { level: frame.brightness }))
    if (frame.marks.length + frame.annunciators.length > 0) terminal.say(msg('check.hasMarks'))
    terminal.say(...assumptionNotes(tested))

    for (;;) {
      terminal.say(msg('check.prompt'))
      const line = await this.lines.next()
      if (line.done) return 'quit'
      const [, word = '', note] = /^\s*(\w+)\s*(.*)$/.exec(line.value) ?? []
      const answer = ANSWERS.find(([words]) => words.test(word))?.[1]
      if (answer === 'again' || answer === 'quit') return answer
      if (answer) return byTester(answer, note)
    }
  }

  close(): void {
    this.input.close()
  }
}
