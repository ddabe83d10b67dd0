import { english } from './messages/english'
import { msg, type Message } from './messages/message'

/** An error that the user can act on: each reason names a cause and its remedy. */
export abstract class ExplainedError extends Error {
  readonly reasons: readonly Message[]

  constructor(reasons: Message | readonly Message[]) {
    const all = [reasons].flat()
    super(all.map(english).join('\n'))
    this.reasons = all
  }
}

/** Bad input. Nothing was sent. */
export class Refusal extends ExplainedError {
  override readonly name = 'Refusal'
}

/** A port or a display failed. */
export class DeviceFault extends ExplainedError {
  override readonly name = 'DeviceFault'
}

/** A refusal with each reason put in its setting, such as a file or a line. Any other error is given back as it is. */
export function rephrased(error: unknown, rephrase: (reason: Message) => Message): unknown {
  return error instanceof Refusal ? new Refusal(error.reasons.map(rephrase)) : error
}

export function errorText(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function reasonsOf(error: unknown): readonly Message[] {
  if (error instanceof ExplainedError) return error.reasons
  return [msg('error.unexpected', { detail: errorText(error) })]
}
