import type { DisplayMode } from '../commands/actions'
import type { Charset } from '../display/text/charsets'
import type { Words } from '../support/messages/message'
import type { Script } from './script'

export type HintId =
  | 'utf-8'
  | 'code-page'
  | 'command-set'
  | 'string-mode'
  | 'line-feed'
  | 'scroll-mode'
  | 'never-cleared'
  | 'deselected'
  | 'printer'

/** A change to the profile that makes the display show this traffic better. */
export type Mend =
  { readonly commandSet: string } | { readonly charset: Charset } | { readonly displayMode: DisplayMode }

export interface Hint {
  readonly id: HintId
  readonly message: Words
  readonly mend?: Mend
}

/** Finds one kind of mistake, and gives the steps as the till meant them, for the next check to go on from. */
export type Check = (
  script: Script,
) => { readonly hints: readonly Hint[]; readonly steps: Script['steps'] } | undefined
