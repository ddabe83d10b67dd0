import { channelOf, type Connection } from '../../shared/devices/port'
import { knownFrom } from '../../shared/devices/known'
import { foundFrom, pagesWith, type LettersFinding } from '../../shared/find/letters/answer'
import { lettersRound, type LettersRound } from '../../shared/find/letters/round'
import type { CodedSample } from '../../shared/find/letters/screens'
import { dialectOf, type Target } from '../../shared/models/dialect'
import { pagesAddedTo } from '../../shared/models/found-pages'
import { Refusal, DeviceFault, reasonsOf } from '../../shared/support/errors'
import { msg } from '../../shared/support/messages/message'
import type { Services } from '../services'
import { checkParity } from '../transports/serial/parities'
import { Sweep, sendChunks, type Conversation } from './sweep'

export interface LettersRequest extends Conversation {
  readonly connection: Connection
  readonly target: Target
  readonly word: string
  /** Told once the request has been accepted. Nothing is sent until it settles. */
  readonly onStart: (round: Pick<LettersRound, 'notes' | 'warning'>) => Promise<void>
}

async function sweepForSample(
  { devices }: Services,
  { showings, closing }: LettersRound,
  request: LettersRequest,
): Promise<CodedSample | undefined> {
  // A HID link needs the model, to put the bytes into its reports.
  const connection = { ...request.connection, model: request.target.model }
  const turns = showings.map((showing) => ({ line: connection.line, showing: () => showing }))
  const sweep = new Sweep(devices, [{ connection, turns }], request)
  const sample = await sweep.run().catch((error: unknown) => {
    throw sweep.hasSent ? new DeviceFault([...reasonsOf(error), msg('letters.restart')]) : error
  })
  if (sweep.hasSent)
    await devices
      .withLink(connection, (link) => sendChunks(link, closing))
      .catch((error: unknown) => request.onEvent({ kind: 'portFailed', reasons: reasonsOf(error) }))
  return sample
}

/**
 * Finds the code page number and the encoding in which a display shows a word. Gives nothing if the answers end
 * before a code. What it finds goes into the display's record.
 */
export async function findLetters(
  services: Services,
  request: LettersRequest,
): Promise<LettersFinding | undefined> {
  const { connection, target, signal } = request
  const { port, line } = connection
  const { model } = target
  const word = request.word.trim()
  const dialect = dialectOf(target)
  if (channelOf(port, model) === 'hid') throw new Refusal(msg('letters.needsSerial'))
  checkParity(connection)

  const display = await services.records.identify(port)
  const known = knownFrom(display.record, model, connection)
  const round = lettersRound(dialect, line, word, known.charset?.value)
  await request.onStart(round)
  const sample = signal.aborted ? undefined : await sweepForSample(services, round, request)
  if (!sample) return undefined

  const found = foundFrom(dialect, sample, word)
  const commandSet = dialect.set.id
  const earlier = pagesAddedTo({ model, commandSet }, known.foundPages)?.pages
  const foundPages = { commandSet, pages: pagesWith(earlier, found, word) }
  // A code that was read also proves the connection settings.
  return { ...found, isSaved: await services.records.note(display, { model, commandSet, line, foundPages }) }
}
