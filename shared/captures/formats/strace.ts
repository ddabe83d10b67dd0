import { msg } from '../../support/messages/message'
import type { Source } from '../capture'
import { closingQuote, unescaped } from './escapes'
import { received, type TextFormat, type Write } from './format'
import { inLine, leadingHexPairs, linesOf, timeOfDayMs, unreadable, type Line, type Text } from './text'

/** With `-Y` a process has its name after it. */
const PID = String.raw`(\d{1,9})(?:<[^<>]{0,64}>)?`
const TIME = String.raw`([\d:]{1,12}\.\d{1,9}|\d\d:\d\d:\d\d)`
/** The call's number and address, from `-n` and `-i`. */
const ORIGIN = String.raw`(?:\[[ \da-f?]{1,16}\] ){0,2}`
const PREFIX = String.raw`^(?:\[pid +${PID}\] |${PID} {1,9}(?=\S))? {0,9}(?:${TIME} +)?${ORIGIN}`
const CALL = new RegExp(String.raw`${PREFIX}(?:(\w+)\(|<\.\.\. (\w+) resumed>|[-+]{3} )`)
const ANY_WRITE = new RegExp(
  String.raw`${PREFIX}(?:writev?|read|openat|execve)\((?:.*(?:\) += -?\d|<unfinished)|\d+[^,]*, ".{4096})`,
  'm',
)
/** With `-y` a descriptor has its path after it. */
const DESCRIPTOR = /^(\d+)(?:<([^<>]*))?/
const RESULT = /\) += (-?\d+)[^"]*$/
const LONGEST_RESULT = 300
const MOST_THREADS = 4096
/** A row of `-e write=FD`. */
const DUMP_ROW = /^ \| [0-9a-f]{5,} (.{49})/
const WRITES = ['write', 'writev', 'pwrite64']
const SERIAL_PORT = /^\/dev\/(?:tty(?!\d*$)|cu\.|serial\/|rfcomm)/
/** A time below this is `-r`'s, counted from the line before. */
const LONGEST_RELATIVE_S = 1e6

interface Call {
  readonly line: Line
  readonly source: Source
  readonly atMs?: number
  readonly strings: Uint8Array
  readonly dumped: number[]
  /** How many bytes were taken, unless the trace ends first. */
  count?: number
  isCut: boolean
}

function resultOf(call: string): string | undefined {
  return RESULT.exec(call.slice(-LONGEST_RESULT))?.[1]
}

function stringsIn(line: Line, start: number): Pick<Call, 'strings' | 'isCut'> {
  const { text } = line
  const strings = new Uint8Array(text.length)
  let length = 0
  for (let open = text.indexOf('"', start); open >= 0;) {
    const close = closingQuote(text, open + 1)
    if (close < 0) throw unreadable(line, text.slice(open))
    for (const byte of unescaped(text.slice(open + 1, close), line)) strings[length++] = byte
    if (text.startsWith('...', close + 1)) return { strings: strings.slice(0, length), isCut: true }
    open = text.indexOf('"', close + 1)
  }
  return { strings: strings.slice(0, length), isCut: false }
}

function writeOf({ line, source, atMs, strings, dumped, count, isCut }: Call): Write {
  const known = dumped.length > strings.length ? Uint8Array.from(dumped) : strings
  const bytes = known.subarray(0, count && Math.max(0, count))
  const isShort = count === undefined ? isCut : bytes.length < count
  return {
    source,
    chunk: received(bytes, atMs),
    fault: isShort ? inLine(line, msg('dump.straceCut')) : undefined,
  }
}

function sourceOf(descriptor: string, path: string | undefined): Source {
  const name = path?.replace(/[^ -~]/g, '?')
  return name
    ? { id: name, label: msg('source.file', { name }), isIdentified: SERIAL_PORT.test(name) }
    : { id: descriptor, label: msg('source.descriptor', { descriptor }) }
}

/** Follows which file each descriptor stands for. Threads share them, and a trace does not say which are threads. */
function followPaths(paths: Map<string, string>, name: string, rest: string): void {
  const result = resultOf(rest) ?? ''
  const descriptor = DESCRIPTOR.exec(rest)?.[1] ?? ''
  const isCopy = name.startsWith('dup') || (name.startsWith('fcntl') && rest.includes('F_DUPFD'))
  if (name === 'close') paths.delete(descriptor)
  else if (name.startsWith('open')) paths.set(result, /"([^"]*)"/.exec(rest)?.[1] ?? '')
  else if (isCopy) paths.set(result, paths.get(descriptor) ?? '')
}

function* writesOf(text: Text): Generator<Write> {
  const paths = new Map<string, string>()
  const unfinished = new Map<string, Call>()
  let finished: Call | undefined
  let elapsedMs = 0
  for (const line of linesOf(text)) {
    const row = DUMP_ROW.exec(line.text)?.[1]
    if (row) finished?.dumped.push(...leadingHexPairs(row))
    const match = CALL.exec(line.text)
    if (!match) continue
    if (finished) yield writeOf(finished)
    finished = undefined

    const [opening, bracketedPid, barePid, time, name = '', resumed] = match
    const pid = bracketedPid ?? barePid ?? ''
    const rest = line.text.slice(opening.length)
    if (time) elapsedMs = timeOfDayMs(time) + (Number(time) < LONGEST_RELATIVE_S ? elapsedMs : 0)
    let call = resumed ? unfinished.get(pid) : undefined
    unfinished.delete(pid)
    if (WRITES.includes(name)) {
      const [, descriptor = '', path = paths.get(descriptor)] = DESCRIPTOR.exec(rest) ?? []
      // Whole seconds are too coarse to judge a pause by.
      const atMs = time?.includes('.') ? elapsedMs : undefined
      call = {
        line,
        source: sourceOf(descriptor, path),
        atMs,
        dumped: [],
        ...stringsIn(line, opening.length),
      }
    } else followPaths(paths, name, rest)
    if (!call) continue
    const result = resultOf(rest)
    // A call that a signal broke off took nothing, and is made again.
    call.count = rest.includes('= ? ERESTART') ? 0 : result ? Number(result) : undefined
    if (rest.endsWith('<unfinished ...>') && unfinished.size < MOST_THREADS) unfinished.set(pid, call)
    else finished = call
  }
  if (finished) yield writeOf(finished)
  for (const call of unfinished.values()) yield writeOf(call)
}

export const strace: TextFormat = { recognises: ({ head }) => ANY_WRITE.test(head), writes: writesOf }
