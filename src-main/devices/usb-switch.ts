import { usbModeOf, channelOf, isVirtual, type Connection, type PortInfo } from '../../shared/devices/port'
import { legOf, type Recipe, type RecipeLeg } from '../../shared/devices/recipe'
import type { SwitchPhase, SwitchResult } from '../../shared/devices/usb-switch'
import { msg } from '../../shared/support/messages/message'
import { findModel } from '../../shared/models/registry'
import type { UsbMode } from '../../shared/profile/profile'
import { DeviceFault, Refusal } from '../../shared/support/errors'
import { now, pollFor } from '../support/time'
import type { Transports } from '../transports/transports'
import { VIRTUAL_RECIPE } from '../transports/virtual/virtual-recipe'
import { deviceKey } from './device-key'
import type { Devices } from './devices'
import { runPlan } from './run-plan'

const POLL_MS = 100
const RECIPE_TIMEOUT_MS = 20_000
/** Long enough for a person to work through the manufacturer's tool. */
const GUIDED_TIMEOUT_MS = 300_000
/** A device is listed a moment before the system lets it be opened. */
const SETTLE_MS = 2000

export interface SwitchRequest {
  readonly connection: Connection
  readonly model: string
  readonly to: UsbMode
  readonly recipe?: Recipe
  /** Follow the manufacturer's procedure even where there is a recipe. */
  readonly guided?: boolean
  readonly timeoutMs?: number
  readonly signal?: AbortSignal
  readonly onPhase?: (phase: SwitchPhase) => void
}

/** The recipe's steps for this switch, or none for the guided procedure. Refuses a recipe meant for something else. */
export function chooseLeg({
  connection: { port },
  model,
  to,
  recipe: given,
  guided,
}: SwitchRequest): RecipeLeg | undefined {
  const { usbSwitch, name } = findModel(model)
  if (!usbSwitch) throw new Refusal(msg('lacks.usbMode', { model: name }))
  const recipe = given ?? (isVirtual(port) ? { ...VIRTUAL_RECIPE, model } : undefined)
  if (!recipe || guided) return undefined
  if (recipe.virtualOnly && !isVirtual(port)) throw new Refusal(msg('usb.virtualOnly', { port }))
  if (recipe.model !== model) throw new Refusal(msg('usb.otherModel', { recipeModel: recipe.model, model }))
  return legOf(recipe, to)
}

/** Takes a display from HID to CDC or back, and finds it again. */
export class UsbSwitcher {
  constructor(
    private readonly transports: Pick<Transports, 'list'>,
    private readonly devices: Devices,
  ) {}

  async find(port: string): Promise<PortInfo | undefined> {
    return (await this.transports.list()).ports.find((info) => deviceKey(info.port) === deviceKey(port))
  }

  async switchMode(request: SwitchRequest): Promise<SwitchResult> {
    const { connection, to, signal, onPhase } = request
    const { port } = connection
    const leg = chooseLeg(request)
    if (usbModeOf(port) === to) return { status: 'unchanged', port, mode: to }
    const before = (await this.transports.list()).ports
    const leaving = await this.find(port)
    if (!leaving) throw new DeviceFault(msg('usb.notListed', { port }))

    const sendFault = leg && (await this.sendRecipe(request, leg))
    await this.devices.disconnect(port)
    const timeoutMs = request.timeoutMs ?? (leg ? RECIPE_TIMEOUT_MS : GUIDED_TIMEOUT_MS)
    const timeout = {
      port,
      to: to.toUpperCase(),
      seconds: Math.round(timeoutMs / 1000),
      guided: String(!leg),
    }
    const cancelled: SwitchResult = { status: 'cancelled', port, mode: usbModeOf(port) }

    onPhase?.(leg ? 'leaving' : 'guiding')
    const left = await pollFor(
      async () => ((await this.find(port)) ? undefined : true),
      POLL_MS,
      now() + timeoutMs,
      signal,
    )
    if (signal?.aborted) return cancelled
    if (!left) throw sendFault ?? new DeviceFault(msg('usb.didNotLeave', timeout))

    onPhase?.('returning')
    const returned = await pollFor(
      () => this.findReturned(request, leaving, before, leg),
      POLL_MS,
      now() + timeoutMs,
      signal,
    )
    if (signal?.aborted) return cancelled
    if (!returned)
      throw new DeviceFault(msg((await this.find(port)) ? 'usb.sameMode' : 'usb.didNotReturn', timeout))

    onPhase?.('confirming')
    await this.confirm({ ...connection, port: returned.port })
    return { status: to === 'hid' ? 'verified' : 'returned', port: returned.port, mode: to }
  }

  /** A display may restart before it acknowledges the last step, so a failure there counts only if it then stays. */
  private async sendRecipe(
    { connection, model, signal, onPhase }: SwitchRequest,
    { steps }: RecipeLeg,
  ): Promise<DeviceFault | undefined> {
    onPhase?.('sending')
    const plan = { steps, channel: channelOf(connection.port, model) }
    const result = await this.devices.withLink(connection, (link) =>
      runPlan(plan, async () => link, connection.line, { signal }),
    )
    if (result.status !== 'failed') return undefined
    if (result.stepsDone === steps.length - 1) return new DeviceFault(result.reasons)
    throw new DeviceFault(result.reasons)
  }

  /** Among several displays, ours is one that was not there before. */
  private async findReturned(
    { model, to }: SwitchRequest,
    left: PortInfo,
    before: readonly PortInfo[],
    leg?: RecipeLeg,
  ): Promise<PortInfo | undefined> {
    const expected = leg?.expect
    const isMatch = (info: PortInfo): boolean =>
      expected
        ? info.vendorId === expected.vendorId && info.productId === expected.productId
        : info.model === model
    const arrivals = (await this.transports.list()).ports
      .filter(
        ({ port }) =>
          usbModeOf(port) === to &&
          isVirtual(port) === isVirtual(left.port) &&
          !before.some((old) => old.port === port),
      )
      .filter(isMatch)
    const sameSerial = arrivals.find(({ serialNumber }) => serialNumber && serialNumber === left.serialNumber)
    if (sameSerial || arrivals.length <= 1) return sameSerial ?? arrivals[0]
    throw new DeviceFault(msg('usb.several', { ports: arrivals.map(({ port }) => port).join(', ') }))
  }

  private async confirm(connection: Connection): Promise<void> {
    const reach = (): Promise<unknown> =>
      this.devices.withLink(
        connection,
        async ({ features }) => features?.read(features.protocol.ready.reportId) ?? true,
      )
    const reached = await pollFor(() => reach().catch(() => undefined), POLL_MS, now() + SETTLE_MS)
    if (!reached) await reach()
  }
}
