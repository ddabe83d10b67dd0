import pLimit from 'p-limit'
import { isHid, isVirtual, usbModeOf, type Connection, type PortInfo } from '../../shared/devices/port'
import { legOf, switchingModel, type Recipe, type RecipeLeg } from '../../shared/devices/recipe'
import {
  otherMode,
  type SwitchPhase,
  type SwitchProgress,
  type SwitchResult,
  type UsbStanding,
} from '../../shared/devices/usb-switch'
import { msg, type Message } from '../../shared/support/messages/message'
import { findModel } from '../../shared/models/registry'
import type { Profile, UsbMode } from '../../shared/profile/profile'
import { DeviceFault, Refusal, reasonsOf } from '../../shared/support/errors'
import type { Recipes } from '../storage/recipes'
import { now, pollFor } from '../support/time'
import { missingSerialGroup } from '../transports/permissions'
import type { Link } from '../transports/link'
import type { Transports } from '../transports/transports'
import { chooseRecipe, isModelsPort } from './choose-recipe'
import { deviceKey } from './device-key'
import type { Devices } from './devices'
import type { DisplayRecords } from './records/display-records'
import { unlessStopped } from './run-plan'
import { sendRecipe } from './send-recipe'
import { findReturned, isOnlyCandidate, isSameListing, type Departure, type Returned } from './usb-return'

const POLL_MS = 100
const RECIPE_TIMEOUT_MS = 20_000
/** Each look makes Windows open every HID device. */
const GUIDED_POLL_MS = 400
/** Long enough for a person to work through the manufacturer's tool. */
const GUIDED_TIMEOUT_MS = 300_000
/** How long a display that failed a request may take to show that it was restarting, or a surer one to come. */
const DOUBT_MS = 5000
/** A device is listed a moment before the system lets it be opened. */
const SETTLE_MS = 2000

export interface SwitchRequest {
  readonly connection: Connection
  readonly model: string
  readonly to: UsbMode
  /** In place of the remembered one. */
  readonly recipe?: Recipe
  /** Follow the manufacturer's procedure even where there is a recipe. */
  readonly guided?: boolean
  /** Something is stored next, so the new port must open, and be no other display's. */
  readonly writesNext?: boolean
  readonly timeoutMs?: number
  readonly signal?: AbortSignal
  readonly onPhase?: (progress: SwitchProgress) => void
}

/** Answers for any number of ports from one look. */
export type UsbSurvey = (port: string) => UsbStanding

export const NO_SURVEY: UsbSurvey = () => ({ hasRecipe: false })

export function listingOf(port: string, ports: readonly PortInfo[]): PortInfo | undefined {
  const key = deviceKey(port)
  return ports.find((info) => deviceKey(info.port) === key)
}

/** Takes a display from HID to CDC or back, and finds it again. */
export class UsbSwitcher {
  /** One at a time, since displays without serial numbers are told apart only by when they return. */
  private readonly inTurn = pLimit(1)

  constructor(
    private readonly transports: Pick<Transports, 'list'>,
    private readonly devices: Devices,
    private readonly records: Pick<DisplayRecords, 'moved'>,
    private readonly recipes: Recipes,
  ) {}

  /** Looks only where the profile asks for a mode. */
  async surveyFor({ model, settings }: Profile, named?: Recipe): Promise<UsbSurvey> {
    return settings?.usbMode ? this.survey(model, named) : NO_SURVEY
  }

  async survey(model: string, named?: Recipe): Promise<UsbSurvey> {
    if (!findModel(model).usbSwitch) return NO_SURVEY
    const ports = await this.ports()
    const remembered = await this.recipes.of(model)
    return (port) => {
      const info = listingOf(port, ports)
      const recipe = chooseRecipe(port, model, named, remembered)
      // A rollout's next display is not plugged in yet, and a HID port opens only for the right model.
      const isDisplay =
        info && !isVirtual(port)
          ? isModelsPort(info, model, recipe, named !== undefined)
          : isVirtual(port) || isHid(port)
      const mode = isDisplay ? usbModeOf(port) : undefined
      return { mode, hasRecipe: mode !== undefined && legOf(recipe, otherMode(mode)) !== undefined }
    }
  }

  /** What the user should know before this switch, if anything. */
  async cautionFor(port: string, to: UsbMode): Promise<Message | undefined> {
    const group = to === 'cdc' && isHid(port) && !isVirtual(port) ? await missingSerialGroup() : undefined
    return group === undefined ? undefined : msg('usb.noWayBack', { group })
  }

  switchMode(request: SwitchRequest): Promise<SwitchResult> {
    return this.inTurn(() => this.switchNow(request))
  }

  private async switchNow(request: SwitchRequest): Promise<SwitchResult> {
    const { connection, model, to, signal, onPhase } = request
    const { port } = connection
    const { name, usbSwitch } = switchingModel(model)
    const enter = (phase: SwitchPhase): void => onPhase?.({ phase, to, tool: usbSwitch.tool })
    const named = request.guided ? undefined : request.recipe
    const recipe = chooseRecipe(port, model, named, await this.recipes.of(model))
    const leg = request.guided ? undefined : legOf(recipe, to)
    const cancelled: SwitchResult = { status: 'cancelled', port, mode: usbModeOf(port) }
    if (usbModeOf(port) === to) return { status: 'unchanged', port, mode: to }

    const earlier = await this.ports()
    const leaving = listingOf(port, earlier)
    if (!leaving) throw new DeviceFault(msg('usb.notListed', { port }))
    // The guided steps send nothing, and so may watch a port that nothing identifies.
    if ((leg || leaving.model) && !isModelsPort(leaving, model, recipe, named !== undefined))
      throw new Refusal(msg('usb.otherDevice', { port, model: name }))
    const caution = request.writesNext && (await this.cautionFor(port, to))
    if (caution) throw new Refusal(caution)
    if (signal?.aborted) return cancelled

    // A link to the port goes when the display does.
    const listed = { ...connection, model, port: leaving.port }
    if (leg) enter('sending')
    const sendFault = leg && (await this.send({ ...request, connection: listed }, leg))
    await this.devices.disconnect(listed.port)
    const timeoutMs = request.timeoutMs ?? (leg ? RECIPE_TIMEOUT_MS : GUIDED_TIMEOUT_MS)
    const seconds = Math.round(timeoutMs / 1000)
    const timeout = { port, seconds, to: to.toUpperCase(), guided: String(!leg), tool: usbSwitch.tool }
    const isThere = async (): Promise<boolean> =>
      (await this.ports()).some((info) => isSameListing(info, leaving))

    enter(leg ? 'leaving' : 'guiding')
    const leavingMs = sendFault ? Math.min(timeoutMs, DOUBT_MS) : timeoutMs
    const hasLeft = await pollFor(
      async () => !(await isThere()) || undefined,
      leg ? POLL_MS : GUIDED_POLL_MS,
      now() + leavingMs,
      signal,
    )
    if (signal?.aborted) return cancelled
    if (!hasLeft) throw new DeviceFault(sendFault ?? msg('usb.didNotLeave', timeout))

    enter('returning')
    const returned = await this.awaitReturn(request, { leaving, earlier, model, to, leg }, timeoutMs)
    if (signal?.aborted) return cancelled
    if (!returned)
      throw new DeviceFault([
        ...(sendFault ?? []),
        msg((await isThere()) ? 'usb.sameMode' : 'usb.didNotReturn', timeout),
      ])

    enter('confirming')
    return this.confirm({ ...listed, port: returned.port }, to, signal)
  }

  /** A display may restart before it has answered everything, so a failure counts only if it does not switch. */
  private send(
    { connection, signal }: SwitchRequest,
    { steps }: RecipeLeg,
  ): Promise<readonly Message[] | undefined> {
    const send = (link: Link): Promise<readonly Message[] | undefined> =>
      sendRecipe(link, steps, signal).then(() => undefined, reasonsOf)
    return unlessStopped(() => this.devices.withLink(connection, send, signal), signal)
  }

  private async awaitReturn(
    { signal, writesNext }: SwitchRequest,
    departure: Departure,
    timeoutMs: number,
  ): Promise<PortInfo | undefined> {
    const look = async (): Promise<Returned | undefined> => findReturned(departure, await this.ports())
    const lookForSure = (): Promise<Returned | undefined> =>
      look().then((found) => (found?.isSure ? found : undefined))
    const first = await pollFor(look, POLL_MS, now() + timeoutMs, signal)
    if (!first) return undefined
    const patienceMs = Math.min(timeoutMs, writesNext ? RECIPE_TIMEOUT_MS : DOUBT_MS)
    const sure = first.isSure ? first : await pollFor(lookForSure, POLL_MS, now() + patienceMs, signal)
    if (signal?.aborted) return undefined
    const { info } = sure ?? first
    if (sure || isOnlyCandidate(departure, info, await this.ports()))
      await this.records.moved(departure.leaving, info)
    else if (writesNext) throw new DeviceFault(msg('usb.unsure', { port: info.port }))
    return info
  }

  private async confirm(connection: Connection, mode: UsbMode, signal?: AbortSignal): Promise<SwitchResult> {
    const { port } = connection
    const reach = (): Promise<unknown> =>
      this.devices.withLink(
        connection,
        async ({ features }) => features?.read(features.protocol.ready.reportId) ?? true,
        signal,
      )
    const reached = await pollFor(() => reach().catch(() => undefined), POLL_MS, now() + SETTLE_MS, signal)
    if (!reached && signal?.aborted) return { status: 'cancelled', port, mode }
    if (!reached)
      await reach().catch((error: unknown) => {
        throw new DeviceFault([
          msg('usb.result.returned', { port, mode: mode.toUpperCase() }),
          ...reasonsOf(error),
        ])
      })
    return { status: mode === 'hid' ? 'verified' : 'returned', port, mode }
  }

  private async ports(): Promise<readonly PortInfo[]> {
    return (await this.transports.list()).ports
  }
}
