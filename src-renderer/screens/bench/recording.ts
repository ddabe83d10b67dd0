import type { Chunk } from '../../../shared/captures/capture'
import { MOST_ENTRIES, TrafficLog } from '../../../shared/traffic/traffic-log'
import type { Traffic } from '../../../shared/devices/run'
import { dialectOf, type Target } from '../../../shared/models/dialect'
import type { Charset } from '../../../shared/display/text/charsets'
import { inSlices } from './in-slices'

/** The traffic of one port or one file, and its reading as a log. */
export class Recording {
  readonly chunks: Chunk[] = []
  log: TrafficLog
  isReading = false
  private chunksRead = 0
  private startedAt: number | undefined

  /** `name` is the port's or the file's. */
  constructor(
    readonly name: string,
    readonly isFile: boolean,
    public target: Target,
    private readonly onChange: () => void,
    public charset?: Charset,
  ) {
    this.log = new TrafficLog(dialectOf(target), charset)
  }

  get isFull(): boolean {
    return this.log.isFull || this.chunks.length >= MOST_ENTRIES
  }

  /** It came from a file or a POS program, and not from this one. */
  get isForeign(): boolean {
    return this.isFile || this.chunks[0]?.direction === 'received'
  }

  get isTimed(): boolean {
    return this.chunks[0]?.atMs !== undefined
  }

  record({ at, bytes, channel, direction, line }: Traffic): void {
    if (this.isFull) return
    this.startedAt ??= at
    this.chunks.push({ atMs: at - this.startedAt, bytes, channel, direction, line })
    void this.catchUp()
  }

  /** Reads all the traffic again, as another display would. */
  readAs(target: Target, charset?: Charset): Promise<void> {
    this.target = target
    this.charset = charset
    this.log = new TrafficLog(dialectOf(target), charset)
    this.chunksRead = 0
    return this.catchUp()
  }

  async catchUp(): Promise<void> {
    if (this.isReading) return
    this.isReading = true
    do await inSlices(this.unread(), (chunk) => this.read(chunk), this.onChange)
    while (!this.log.isFull && this.chunksRead < this.chunks.length)
    if (this.isFile && !this.isFull) this.log.end()
    this.isReading = false
    this.onChange()
  }

  private read(chunk: Chunk): boolean {
    this.log.add(chunk)
    return !this.log.isFull
  }

  private *unread(): Generator<Chunk> {
    for (let chunk; (chunk = this.chunks[this.chunksRead]);) {
      this.chunksRead++
      yield chunk
    }
  }
}
