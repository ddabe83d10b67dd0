import { msg, type Message } from '../../shared/support/messages/message'
import { calls, type AppEvent, type CallName, type Reply } from '../../shared/ipc/contract'
import { Refusal, reasonsOf } from '../../shared/support/errors'
import { Signal } from '../../shared/support/signal'
import { validate } from '../../shared/support/validate'
import { createServices } from '../services'
import { placesIn } from '../storage/places'
import { Settings } from '../storage/settings'
import type { Drivers } from '../transports/transports'
import type { ApiContext, Desktop, Emit, HandlersFor } from './context'
import { Drafts } from './drafts'
import { benchHandlers } from './handlers/bench'
import { deviceHandlers } from './handlers/devices'
import { findHandlers } from './handlers/find'
import { rolloutHandlers } from './handlers/rollout'
import { sessionHandlers } from './handlers/session'
import { startupHandlers } from './handlers/startup'
import { usbHandlers } from './handlers/usb'
import { RecentFiles } from './recent-files'
import { Tasks } from './tasks'

/** The main process's side of the contract, whatever carries it. */
export interface Api {
  readonly context: ApiContext
  readonly drafts: Drafts
  readonly recent: RecentFiles
  readonly events: Signal<AppEvent>
  /** Takes whatever the renderer sent, and never throws. */
  call(name: unknown, input: unknown): Promise<Reply>
  /** Stops every write after its present step, and releases the ports. */
  close(): Promise<void>
}

export interface ApiOptions {
  readonly dataDirectory: string
  readonly desktop?: Desktop
  readonly drivers?: Partial<Drivers>
}

function isCallName(name: unknown): name is CallName {
  return typeof name === 'string' && Object.hasOwn(calls, name)
}

export async function createApi({ dataDirectory, desktop, drivers }: ApiOptions): Promise<Api> {
  const events = new Signal<AppEvent>()
  const emit: Emit = (name, payload) => events.emit({ name, payload } as AppEvent)

  // Notices wait until a window is there to show them.
  let waiting: Message[] | undefined = []
  const notify = (notice: Message): void => void (waiting?.push(notice) ?? emit('notice', notice))
  function takeNotices(): Message[] {
    const notices = waiting ?? []
    waiting = undefined
    return notices
  }

  const [settings, drafts] = await Promise.all([
    Settings.load(placesIn(dataDirectory).settings, notify),
    Drafts.load(placesIn(dataDirectory).draft, notify),
  ])
  const cleanUps: (() => Promise<void> | void)[] = []
  const context: ApiContext = {
    services: createServices(dataDirectory, notify, drivers),
    settings,
    tasks: new Tasks(),
    emit,
    onClose: (cleanUp) => cleanUps.push(cleanUp),
    desktop,
  }
  const recent = new RecentFiles(settings)
  const handlers: HandlersFor<typeof calls> = {
    ...sessionHandlers(context, { drafts, recent, takeNotices }),
    ...deviceHandlers(context),
    ...usbHandlers(context),
    ...rolloutHandlers(context),
    ...findHandlers(context),
    ...benchHandlers(context),
    ...startupHandlers(context),
  }

  return {
    context,
    drafts,
    recent,
    events,
    async call(name, input) {
      try {
        if (!isCallName(name)) throw new Refusal(msg('api.unknownCall', { name: String(name) }))
        const handler = handlers[name] as (checked: unknown) => unknown
        return { ok: true, value: await handler(validate(calls[name].input, input)) }
      } catch (error) {
        return { ok: false, refused: error instanceof Refusal, reasons: reasonsOf(error) }
      }
    },
    async close() {
      context.tasks.cancelAll()
      await context.services.devices.disconnectAll()
      for (const cleanUp of cleanUps) await cleanUp()
      await Promise.all([settings.settled(), drafts.settled(), context.services.records.settled()])
    },
  }
}
