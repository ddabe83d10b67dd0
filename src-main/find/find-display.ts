import { linesOf, type DisplayRecord } from '../../shared/devices/facts'
import { knownFrom } from '../../shared/devices/known'
import { isHid } from '../../shared/devices/port'
import { lineLabel, type LineSettings } from '../../shared/display/line-settings'
import { candidatesFor } from '../../shared/find/candidates'
import { charsetPicture } from '../../shared/find/charset-picture'
import { Codes, MOST_PORTS } from '../../shared/find/codes'
import { commandSetPicture } from '../../shared/find/command-set-picture'
import { fittingModels } from '../../shared/find/fitting-models'
import { HOLD_MS, linesToTry } from '../../shared/find/schedule'
import type { Finding, Fit, FittingModel, PictureTest, Showing, Turn } from '../../shared/find/search'
import { tryAt, type Caption, type Try } from '../../shared/find/tries'
import { dialectOf, type Dialect } from '../../shared/models/dialect'
import { listensAt } from '../../shared/models/present-line'
import { cached, groupsOf, omit } from '../../shared/support/collections'
import { Refusal, reasonsOf } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'
import { deviceKey } from '../devices/device-key'
import type { DisplayOnPort } from '../devices/records/display-records'
import type { Services } from '../services'
import { now, sleepUntil } from '../support/time'
import type { Link } from '../transports/link'
import { paritiesAt } from '../transports/serial/parities'
import { Sweep, type Conversation, type PortRound } from './sweep'

export interface SearchRequest extends Conversation {
  readonly ports: readonly string[]
  /** Without one, the display may be of any model. */
  readonly model?: string
  /** Told once the request has been accepted, and before anything is sent. */
  readonly onStart?: () => void
}

/** A code that has been sent, and the try that carried it. */
interface SentCode extends Caption {
  readonly port: string
  readonly attempt: Try
}

/** The display is identified before the search, since a port that is lost no longer says which display it had. */
interface SearchedPort extends PortRound<SentCode> {
  readonly display: DisplayOnPort
}

function turnAt(port: string, line: LineSettings, attemptOf: () => Try | undefined): Turn<SentCode> {
  function showing(): Showing<SentCode> | undefined {
    const attempt = attemptOf()
    if (!attempt) return undefined
    const captions = attempt.captions.map((caption) => ({ ...caption, port, attempt }))
    return { chunks: [{ bytes: attempt.bytes, waitMs: 0 }], holdMs: HOLD_MS, captions }
  }
  return { line, showing }
}

function roundsFor(
  { records }: Services,
  given: readonly string[],
  candidates: readonly Dialect[],
): Promise<SearchedPort[]> {
  const ports = groupsOf(given, deviceKey).map(([port]) => port)
  const hid = ports.find(isHid)
  if (hid) throw new Refusal(msg('find.notSerial', { port: hid }))
  if (ports.length > MOST_PORTS) throw new Refusal(msg('find.tooManyPorts', { limit: MOST_PORTS }))
  const codes = new Codes()
  const rounds = ports.map(async (port) => {
    const display = await records.identify(port)
    // A setting keeps its code from round to round.
    const tries = new Map<string, Try | undefined>()
    const turns = linesToTry(candidates, paritiesAt(port), linesOf(display.record)).map((line) =>
      turnAt(port, line, () => cached(tries, lineLabel(line), () => tryAt(line, candidates, codes))),
    )
    return { connection: { port }, display, turns }
  })
  return Promise.all(rounds)
}

/** Gives nothing where no picture matched, no answer came, or the port was lost. */
async function askAbout(
  { devices }: Services,
  { port, attempt }: SentCode,
  { topic, chunks, looks }: PictureTest,
  { answers, onEvent, signal }: SearchRequest,
): Promise<readonly Fit[] | undefined> {
  if (looks.length <= 1) return looks[0]?.fits
  onEvent({ kind: 'sending' })
  async function show(link: Link): Promise<void> {
    // The try once more undoes whatever the rubbish after it did.
    await link.write(attempt.bytes)
    for (const { bytes, waitMs } of chunks) {
      if (signal.aborted) return
      await link.write(bytes)
      await sleepUntil(now() + waitMs)
    }
  }
  try {
    await devices.withLink({ port, line: attempt.line }, show, signal)
  } catch (error) {
    if (!signal.aborted) onEvent({ kind: 'portFailed', reasons: reasonsOf(error) })
    return undefined
  }
  while (!signal.aborted) {
    onEvent({ kind: 'pictures', topic, frames: looks.map(({ frame }) => frame) })
    const answer = await answers.next()
    if (answer.done || answer.value.trim() === '0') break
    const look = looks[Number(answer.value) - 1]
    if (look) return look.fits
  }
  return undefined
}

/** Asked in the likeliest command set, and so only once a picture has told that. */
async function withStoredSets(
  services: Services,
  read: SentCode,
  fits: readonly Fit[],
  record: DisplayRecord | undefined,
  request: SearchRequest,
): Promise<readonly Fit[]> {
  const [likeliest] = fittingModels(fits, record)
  if (!likeliest) return fits
  const known = knownFrom(record, likeliest.model, { port: read.port, line: read.attempt.line })
  const picture = charsetPicture(dialectOf(likeliest), fits, known)
  return (await askAbout(services, read, picture, request)) ?? fits
}

/**
 * Finds the port and the connection settings by a code, and then the command set and the character set by a picture each.
 * Gives nothing if the answers end before a code. What it finds goes into the display's record.
 */
export async function findDisplay(services: Services, request: SearchRequest): Promise<Finding | undefined> {
  const candidates = candidatesFor(request.model)
  const rounds = await roundsFor(services, request.ports, candidates)
  request.onStart?.()
  const read = await new Sweep(services.devices, rounds, request).run()
  const searched = rounds.find(({ connection }) => connection.port === read?.port)
  if (!read || !searched) return undefined

  const { port } = read
  const { display } = searched
  const { record } = display
  const { line } = read.attempt
  await services.records.note(display, { line })
  const listening = candidates.filter(({ model }) => listensAt(model, line))
  const inSet = await askAbout(services, read, commandSetPicture(listening), request)
  const fits = inSet
    ? await withStoredSets(services, read, inSet, record, request)
    : read.fits.map((dialect) => ({ dialect }))

  const [likeliest, ...others] = fittingModels(fits, record)
  if (!likeliest) return undefined
  const isCommandSetSure =
    inSet !== undefined || read.fits.every(({ set }) => set.id === likeliest.commandSet)
  // A command set that is only the likeliest is a guess, and is not recorded.
  const factsOf = (fit: FittingModel): Pick<FittingModel, 'model'> =>
    isCommandSetSure ? fit : omit(fit, 'commandSet')
  const models = [likeliest, ...others] as const
  await services.records.note(display, {
    ...factsOf(likeliest),
    line,
    fittingModels: others[0] && models.map(factsOf),
  })
  return { port, line, isCommandSetSure, models }
}
