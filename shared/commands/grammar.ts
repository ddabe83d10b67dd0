import { SPACE } from '../display/geometry'
import type { Action } from './actions'
import { optionsOf } from './arguments'
import { attentionCodeOf, startsWithCode, type Command } from './command'

export interface PrefixNode {
  readonly next: (PrefixNode | undefined)[]
  /** How many different bytes may come next. */
  branches: number
  /** The rows whose prefix ends here, in the order to try them. */
  readonly commands: Command[]
  /** Set where the prefix is the whole command, so that nothing need be read or built. */
  action?: Action
  /** Likewise by argument, for the rows that take a single byte and come before any that takes more. */
  readonly byArgument: ({ readonly command: Command; readonly action: Action } | undefined)[]
}

/** A command table arranged for the parser. */
export interface Grammar {
  readonly root: PrefixNode
  /** 1 for each byte that is a character wherever no command is under way. */
  readonly isText: Uint8Array
}

function emptyNode(): PrefixNode {
  return { next: [], branches: 0, commands: [], action: undefined, byArgument: [] }
}

function childOf(parent: PrefixNode, byte: number): PrefixNode {
  if (!parent.next[byte]) parent.branches++
  return (parent.next[byte] ??= emptyNode())
}

function takesOneByte({ parts }: Command): boolean {
  return parts.length === 1 && parts[0]?.kind === 'byte'
}

function prepareActions(node: PrefixNode, command: Command): void {
  const { op, fixed, parts } = command
  const [part] = parts
  if (!part && node.commands.length === 0) node.action = { op, ...fixed } as Action
  if (part?.kind !== 'byte' || ![...node.commands, command].every(takesOneByte)) return
  for (const { byte, value } of optionsOf(part))
    node.byArgument[byte] ??= { command, action: { op, ...fixed, [part.field]: value } as Action }
}

export function buildGrammar(commands: readonly Command[], lowTextCodes: readonly number[] = []): Grammar {
  const root = emptyNode()
  const isText = new Uint8Array(256).fill(1, SPACE)
  for (const code of lowTextCodes) isText[code] = 1
  for (const command of commands) {
    const node = command.prefix.reduce(childOf, root)
    prepareActions(node, command)
    node.commands.push(command)
    isText[command.prefix[0] ?? 0] = 0
  }
  return { root, isText }
}

/** A grammar whose attention code is changed in place: building one for each change is far too slow. */
export class AttentionGrammar implements Grammar {
  readonly root: PrefixNode
  readonly isText: Uint8Array
  private readonly lead: PrefixNode = { ...emptyNode(), branches: 1 }
  private readonly body: PrefixNode
  private code: readonly [number, number] | undefined

  constructor(commands: readonly Command[]) {
    const usual = attentionCodeOf(commands)
    const others = buildGrammar(commands.filter((row) => !startsWithCode(row, usual)))
    this.root = { ...others.root, branches: others.root.branches + 1 }
    this.isText = others.isText
    this.body = usual.reduce(childOf, buildGrammar(commands).root)
  }

  /** Both bytes are characters, so they never meet the set's other commands. */
  useCode(first: number, second: number): void {
    if (this.code) {
      this.root.next[this.code[0]] = this.lead.next[this.code[1]] = undefined
      this.isText[this.code[0]] = 1
    }
    this.code = [first, second]
    this.root.next[first] = this.lead
    this.lead.next[second] = this.body
    this.isText[first] = 0
  }
}
