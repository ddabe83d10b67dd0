import { knownFrom } from '../../shared/devices/known'
import { isHid, isVirtual, type Connection } from '../../shared/devices/port'
import { lineLabel, sameLine } from '../../shared/display/line-settings'
import { fillPlaceholders } from '../../shared/display/text/placeholders'
import type { StartupRequest, StartupSystem } from '../../shared/ipc/calls/startup'
import { HID_COMMAND_SET, findModel } from '../../shared/models/registry'
import { warningsAbout } from '../../shared/planner/plan'
import { forStartup } from '../../shared/planner/showing'
import { textsOf, type Profile } from '../../shared/profile/profile'
import { keysOf } from '../../shared/support/collections'
import { Refusal } from '../../shared/support/errors'
import { loadTranslator } from '../../shared/support/messages/load-translator'
import { msg, type Message } from '../../shared/support/messages/message'
import { planFor } from '../devices/devices'
import type { Services } from '../services'
import { linux } from './linux'
import { partsOf } from './parts'
import { README, WAIT_SECONDS, type SystemScripts } from './scripts'
import { windows } from './windows'

export const SYSTEMS: Record<StartupSystem, SystemScripts> = { windows, linux }

export interface FolderFile {
  readonly name: string
  readonly bytes: Uint8Array
}

export interface StartupFolder {
  readonly files: readonly FolderFile[]
  readonly warnings: readonly Message[]
}

function checkConnection({ system, connection, profile }: StartupRequest): Connection {
  if (isVirtual(connection.port)) throw new Refusal(msg('startup.virtual'))
  if (isHid(connection.port) || profile.commandSet === HID_COMMAND_SET) {
    const canSwitch = findModel(profile.model).usbSwitch !== undefined
    throw new Refusal(msg(canSwitch ? 'startup.needsCdc' : 'startup.needsSerial'))
  }
  return SYSTEMS[system].check(connection)
}

/** Names whatever the profile asks for and the scripts do not do. */
function leftOut(profile: Profile, greeting: Profile, { line }: Connection): Message[] {
  const {
    welcome,
    screen,
    layers,
    animation,
    blinkMs,
    glyphs = [],
    deleteGlyphs = [],
    settings = {},
  } = profile
  const asked = {
    layers: layers?.some(Boolean),
    animation,
    blinkMs,
    deleteGlyphs: deleteGlyphs.length > 0,
    ...settings,
    brightness: undefined,
  }
  const features = keysOf(asked)
    .filter((feature) => asked[feature])
    .map((feature) => msg(`feature.${feature}`))
  const unused = glyphs.length - (greeting.glyphs?.length ?? 0)
  const storedLine = { baud: settings.baud ?? line.baud, parity: settings.parity ?? line.parity }
  return [
    ...(welcome && screen ? [msg('startup.twoTexts')] : []),
    ...(features.length > 0 ? [msg('startup.leftOut', { features })] : []),
    ...(unused > 0 ? [msg('startup.unusedGlyphs', { count: unused })] : []),
    ...(sameLine(storedLine, line)
      ? []
      : [msg('startup.otherLine', { line: lineLabel(line), stored: lineLabel(storedLine) })]),
  ]
}

async function readme(
  { system, profile, language }: StartupRequest,
  { port, line }: Connection,
  text: readonly string[],
  warnings: readonly Message[],
): Promise<string> {
  const translate = await loadTranslator(language)
  const { startCommand, log } = SYSTEMS[system]
  const display = { model: findModel(profile.model).name, port, line: lineLabel(line) }
  const paragraphs = [
    msg('startup.readme.intro', { ...display, text: text.map((row) => `    ${row}`).join('\n') }),
    msg(`startup.readme.install.${system}`),
    msg('startup.readme.port', { seconds: WAIT_SECONDS }),
    msg('startup.readme.startScript', { command: startCommand }),
    msg('startup.readme.log', { log }),
    ...(warnings.length > 0 ? [msg('startup.readme.warnings')] : []),
    ...warnings,
  ]
  return `${paragraphs.map(translate).join('\n\n')}\n`
}

/** The files that show a profile's greeting at each start of a computer, or a refusal. No port is opened. */
export async function makeStartupFolder(
  { records }: Services,
  request: StartupRequest,
): Promise<StartupFolder> {
  const { profile, values = {}, charset } = request
  const system = SYSTEMS[request.system]
  const connection = checkConnection(request)
  const greeting = forStartup(profile, values)
  const text = textsOf(greeting).map((line) => fillPlaceholders(line, values).text)
  if (text.length === 0) throw new Refusal(msg('startup.noText'))

  const known = knownFrom(await records.at(connection.port), profile.model, connection, { charset })
  const plan = planFor(connection, { kind: 'startup', profile, values }, known)
  const mayChangePosText = warningsAbout(plan, 'pos-text-until-off', 'unknown-set').length > 0
  const warnings = [
    ...plan.warnings,
    ...(mayChangePosText ? [msg('startup.everyStart')] : []),
    ...leftOut(profile, greeting, connection),
    ...system.warnings(connection),
  ]
  const parts = partsOf(plan.steps, connection.line)
  const texts = {
    [README]: await readme(request, connection, text, warnings),
    ...system.scripts(connection, parts),
  }
  const files = Object.entries(texts).map(([name, content]) => ({ name, bytes: system.encode(content) }))
  return { files: [...files, ...parts], warnings }
}
