import {
  ArrowDown,
  ArrowLeft,
  ArrowRight,
  ArrowUp,
  Contrast,
  Eraser,
  FlipHorizontal2,
  FlipVertical2,
} from '@lucide/vue'
import type { Component } from 'vue'
import { invert, type Glyph } from '../../../shared/display/glyph'
import { cleared, mirrored, shifted, upsideDown } from '../../../shared/characters/transforms'
import type { MessageKey } from '../../../shared/support/messages/message'

export interface Tool {
  readonly label: MessageKey
  readonly icon: Component
  /** As `aria-keyshortcuts` spells it. */
  readonly keys: string
  readonly apply: (glyph: Glyph) => Glyph
}

export const TOOLS: readonly Tool[] = [
  { label: 'grid.left', icon: ArrowLeft, keys: 'Alt+ArrowLeft', apply: (glyph) => shifted(glyph, -1, 0) },
  { label: 'grid.up', icon: ArrowUp, keys: 'Alt+ArrowUp', apply: (glyph) => shifted(glyph, 0, -1) },
  { label: 'grid.down', icon: ArrowDown, keys: 'Alt+ArrowDown', apply: (glyph) => shifted(glyph, 0, 1) },
  { label: 'grid.right', icon: ArrowRight, keys: 'Alt+ArrowRight', apply: (glyph) => shifted(glyph, 1, 0) },
  { label: 'grid.mirror', icon: FlipVertical2, keys: 'H', apply: mirrored },
  { label: 'grid.flip', icon: FlipHorizontal2, keys: 'V', apply: upsideDown },
  { label: 'grid.invert', icon: Contrast, keys: 'I', apply: invert },
  { label: 'grid.clear', icon: Eraser, keys: 'Delete', apply: cleared },
]

/** A letter is known by its place, so that it works on a Cyrillic layout too. */
export function toolFor({ key, code, altKey, ctrlKey, metaKey }: KeyboardEvent): Tool | undefined {
  const name = code.startsWith('Key') ? code.replace('Key', '') : key.replace('Backspace', 'Delete')
  return ctrlKey || metaKey ? undefined : TOOLS.find(({ keys }) => keys === (altKey ? `Alt+${name}` : name))
}
