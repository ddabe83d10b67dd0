import { createHash } from 'node:crypto'
import { isVirtual, type Connection } from '../../shared/devices/port'
import { sameLine } from '../../shared/display/line-settings'
import { msg } from '../../shared/support/messages/message'
import type { PickedFile } from '../../shared/ipc/call'
import type { RolloutChoices, RolloutView } from '../../shared/ipc/calls/rollout'
import { findModel } from '../../shared/models/registry'
import type { Profile } from '../../shared/profile/profile'
import { isWritten, objectionsTo, type Outcome, type RolloutRow } from '../../shared/rollout/rollout'
import { Refusal } from '../../shared/support/errors'
import { checkSize } from '../../shared/support/limits'
import type { Services } from '../services'
import { checkSheet } from './check-sheet'
import { readSheet, type Sheet } from './read-sheet'
import type { SavedRollout } from './saved-rollout'
import { writeRows, type WriteOptions } from './write-rows'

interface Check {
  readonly view: RolloutView
  readonly profile: Profile
  readonly connection: Connection
  /** By row number. */
  readonly fingerprints: ReadonlyMap<number, string>
}

function isOnRealDisplay(outcome: Outcome | undefined): boolean {
  return outcome !== undefined && isWritten({ outcome }) && !isVirtual(outcome.port)
}

function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 22)
}

/** Progress goes by what a row writes, not by its number, so it survives a corrected sheet but not a changed text. */
function fingerprintsOf(
  profile: Profile,
  { columns, rows }: Sheet,
  checked: readonly RolloutRow[],
): Map<number, string> {
  const profileDigest = digest(profile)
  // Saved fingerprints must stay valid, so a later kind of column counts only where the sheet has it.
  const addressColumns = [
    'port',
    'baud',
    'parity',
    ...['linesettings', 'charset'].filter((key) => columns.has(key)),
  ]
  const seen = new Map<string, number>()
  return new Map(
    checked.map(({ row, port, values }, index) => {
      const address = addressColumns.map((key) => rows[index]?.cells[columns.get(key) ?? -1] || '')
      // A rehearsal on the virtual display does not count for a real one.
      const content = digest([profileDigest, address, values, isVirtual(port)])
      const copy = (seen.get(content) ?? 0) + 1
      seen.set(content, copy)
      return [row, `${content}.${copy}`]
    }),
  )
}

/** The rollout that the window has open. Only rows of the last check can be written. */
export class OpenRollout {
  private last: Check | undefined
  private checks = 0
  private writing = false

  constructor(
    private readonly services: Services,
    private readonly saved: SavedRollout,
    private readonly locale: string,
  ) {}

  get isOneCable(): boolean {
    return this.saved.choices.mode === 'one-cable'
  }

  /** The same file again, corrected, keeps its choices. */
  async open(file: PickedFile, profile: Profile): Promise<void> {
    const { saved } = this
    checkSize('sheet', file.name, file.bytes.length)
    const { columns } = await readSheet(file.bytes, profile, { locale: this.locale })
    this.beginChange()
    const mode = columns.has('port') ? saved.choices.mode : 'one-cable'
    // A file that was saved again may have changed its encoding.
    saved.choices =
      file.name === saved.sheet?.name ? { ...saved.choices, mode, encoding: undefined } : { mode }
    await Promise.all([saved.setSheet(file), saved.saveProgress()])
  }

  choose(change: RolloutChoices): Promise<void> {
    this.requireIdle()
    this.saved.choices = { ...this.saved.choices, ...change }
    return this.saved.saveProgress()
  }

  async forget(close: boolean): Promise<void> {
    const { saved } = this
    this.beginChange()
    saved.outcomes.clear()
    saved.choices = close ? {} : { ...saved.choices, confirmedModel: undefined }
    await Promise.all([saved.saveProgress(), close && saved.setSheet(undefined)])
  }

  async check(profile: Profile, connection: Connection): Promise<RolloutView | undefined> {
    const { sheet: file, choices, outcomes } = this.saved
    if (!file) return undefined
    const base = { id: ++this.checks, name: file.name, choices }
    try {
      const sheet = await readSheet(file.bytes, profile, { encoding: choices.encoding, locale: this.locale })
      const rules = this.isOneCable ? connection : { recordAt: await this.services.records.lookup() }
      const usbAt = await this.services.usb.surveyFor(profile)
      const checked = await checkSheet(profile, sheet, { ...rules, usbAt, allowEmpty: choices.allowEmpty })
      const fingerprints = fingerprintsOf(profile, sheet, checked.rows)
      const rows = checked.rows.map((row) => {
        const outcome = outcomes.get(fingerprints.get(row.row) ?? '')
        // The record differs from the row because of this very rollout.
        return { ...row, outcome, warnings: isWritten({ outcome }) || outcome?.hasMoved ? [] : row.warnings }
      })
      const everWritten = [...outcomes.values()].filter((outcome) => isOnRealDisplay(outcome))
      const outdated = everWritten.length - rows.filter(({ outcome }) => isOnRealDisplay(outcome)).length
      const view = { ...base, ...checked, rows, outdated, reading: sheet.reading, notes: sheet.notes }
      if (base.id === this.checks) this.last = { view, profile, connection, fingerprints }
      return view
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      // A chosen encoding may be the cause, so it stays on offer.
      const reading = choices.encoding && { encoding: choices.encoding, sample: '', guessed: false }
      return { ...base, problems: error.reasons, rows: [], outdated: 0, reading, notes: [] }
    }
  }

  async write(
    id: number,
    numbers: readonly number[],
    sameDisplays: boolean,
    options: WriteOptions,
  ): Promise<Map<number, Outcome>> {
    const check = this.readyCheck(id)
    const { profile, connection, fingerprints } = check
    const rows = this.rowsOf(check, numbers)
    if (this.isOneCable && rows.length > 1) throw new Refusal(msg('rollout.oneAtATime'))
    const real = rows.find(({ port }) => !isVirtual(port))
    if (real && this.saved.choices.confirmedModel !== profile.model)
      throw new Refusal(msg('device.unconfirmed', { port: real.port, model: findModel(profile.model).name }))

    // What was written with another profile is about to be overwritten.
    const current = new Set(fingerprints.values())
    for (const key of this.saved.outcomes.keys())
      if (real && !current.has(key)) this.saved.outcomes.delete(key)

    const outcomes = new Map<number, Outcome>()
    this.writing = true
    try {
      await writeRows(this.services, profile, sameDisplays ? await this.whereLeft(check, rows) : rows, {
        ...options,
        isOneCable: this.isOneCable,
        honourDsr: this.isOneCable && connection.honourDsr,
        onDone: async (row) => {
          outcomes.set(row.row, row.outcome)
          await this.record(check, row.row, row.outcome)
          await options.onDone?.(row)
        },
      })
      return outcomes
    } finally {
      this.writing = false
    }
  }

  async skip(id: number, number: number): Promise<Outcome> {
    const check = this.readyCheck(id)
    const [{ port, line }] = this.rowsOf(check, [number])
    const outcome: Outcome = { status: 'skipped', at: new Date().toISOString(), port, line, reasons: [] }
    await this.record(check, number, outcome)
    return outcome
  }

  /** A display that has left the one cable has no port to be looked up by, so its outcome stands in for its record. */
  private async whereLeft({ fingerprints }: Check, rows: readonly RolloutRow[]): Promise<RolloutRow[]> {
    const recordAt = this.isOneCable ? undefined : await this.services.records.lookup()
    const moved = rows.map(async (row): Promise<RolloutRow> => {
      const last = this.saved.outcomes.get(fingerprints.get(row.row) ?? '')
      if (!last || !(last.hasMoved ?? !sameLine(last.line, row.line))) return row
      return { ...row, line: (await recordAt?.(row.port))?.line ?? last.line, lineSource: 'remembered' }
    })
    return Promise.all(moved)
  }

  private record({ fingerprints }: Check, row: number, outcome: Outcome): Promise<void> {
    this.saved.outcomes.set(fingerprints.get(row) ?? '', outcome)
    return this.saved.saveProgress()
  }

  private rowsOf({ view }: Check, numbers: readonly number[]): [RolloutRow, ...RolloutRow[]] {
    const wanted = new Set(numbers)
    const [first, ...rest] = view.rows.filter(({ row }) => wanted.has(row))
    if (!first) throw new Refusal(msg('rollout.changed'))
    return [first, ...rest]
  }

  private readyCheck(id: number): Check {
    this.requireIdle()
    if (this.last?.view.id !== id || this.last.view.choices.mode !== this.saved.choices.mode)
      throw new Refusal(msg('rollout.changed'))
    const objections = objectionsTo(this.last.view)
    if (objections.length > 0) throw new Refusal(objections)
    return this.last
  }

  private beginChange(): void {
    this.requireIdle()
    this.last = undefined
    this.checks++
  }

  private requireIdle(): void {
    if (this.writing) throw new Refusal(msg('rollout.busy'))
  }
}
