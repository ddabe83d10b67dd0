import { SPACE } from '../display/geometry'
import type { Action } from './actions'
import type { Command } from './command'

export interface PrefixNode {
  readonly next: (PrefixNode | undefined)[]
  /** The rows whose prefix ends here, in the order to try them. */
  readonly commands: Command[]
  /** Set where the prefix is the whole command, so that nothing need be read or built. */
  action?: Action
}

/** A command table arranged for the parser. */
export interface Grammar {
  readonly root: PrefixNode
  /** 1 for each byte that is a character wherever no command is under way. */
  readonly isText: Uint8Array
}

export function buildGrammar(commands: readonly Command[], textCodesBelow = 0): Grammar {
  const root: PrefixNode = { next: [], commands: [] }
  const isText = new Uint8Array(256).fill(1, SPACE).fill(1, 0, textCodesBelow)
  for (const command of commands) {
    const node = command.prefix.reduce(
      (parent, byte) => (parent.next[byte] ??= { next: [], commands: [] }),
      root,
    )
    if (node.commands.length === 0 && command.parts.length === 0)
      node.action = { op: command.op, ...command.fixed } as Action
    node.commands.push(command)
    isText[command.prefix[0] ?? 0] = 0
  }
  return { root, isText }
}
