import type { Language } from '../../shared/support/messages/languages'
import type { CallInput, CallName, CallResult, EventName, Events } from '../../shared/ipc/contract'
import type { Services } from '../services'
import type { Settings } from '../storage/settings'
import type { Tasks } from './tasks'

/** What only a desktop can do. In a browser the page picks and downloads files itself. */
export interface Desktop {
  readonly language: Language
  chooseProfile(): Promise<string | undefined>
  chooseSavePath(suggestedName: string): Promise<string | undefined>
  chooseFolder(): Promise<string | undefined>
  onReady(): void
  onDraftSent(): void
}

export type Emit = <Name extends EventName>(name: Name, payload: Events[Name]) => void

export interface ApiContext {
  readonly services: Services
  readonly settings: Settings
  readonly tasks: Tasks
  readonly emit: Emit
  /** Registers work to do before the program ends. */
  readonly onClose: (cleanUp: () => Promise<void> | void) => void
  readonly desktop?: Desktop
}

type Answer<Name extends CallName> = [CallResult<Name>] extends [undefined] ? unknown : CallResult<Name>
export type Handler<Name extends CallName> = (input: CallInput<Name>) => Answer<Name> | Promise<Answer<Name>>

/** The handlers for one part of the contract. */
export type HandlersFor<Calls> = { readonly [Name in keyof Calls & CallName]: Handler<Name> }
