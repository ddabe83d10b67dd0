import type { DisplayMode } from '../commands/actions'
import type { Charset } from '../display/text/charsets'
import type { Words } from '../support/messages/message'

export type HintId =
  | 'line-settings'
  | 'command-set'
  | 'unknown-command'
  | 'unfinished-command'
  | 'printer'
  | 'deselected'
  | 'string-mode'
  | 'utf-8'
  | 'code-page'
  | 'question-marks'
  | 'line-feed'
  | 'scroll-mode'
  | 'never-cleared'
  | 'too-long'

/** A change to the profile's settings that makes the display show this traffic better. */
export type Mend =
  { readonly commandSet: string } | { readonly charset: Charset } | { readonly displayMode: DisplayMode }

export interface Hint {
  readonly id: HintId
  readonly message: Words
  readonly mend?: Mend
  /** A word with which "Find my letters" can look for the code page that is not known. */
  readonly wordToFind?: string
}
