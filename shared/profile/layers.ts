import { capabilitiesOf } from '../models/capabilities'
import { dialectToWrite } from '../models/command-set-change'
import { span } from '../support/collections'
import type { Profile } from './profile'

/** One of the model's layers, as the composer sees it. */
export interface LayerSlot {
  readonly layer: number
  /** Absent where the profile leaves the layer alone. */
  readonly lines?: string[]
  readonly plays: boolean
  readonly isWelcome: boolean
}

type SlotContent = Pick<LayerSlot, 'lines' | 'plays'>

/** The model's layers, and any further ones that the profile brought from another model. */
export function layerSlots(profile: Profile): LayerSlot[] {
  const can = capabilitiesOf(dialectToWrite(profile))
  const count = Math.max(can.layers, profile.layers?.length ?? 0)
  return span(1, count).map((layer) => {
    const isWelcome = layer === 1 && can.welcome === 'layer-1'
    const own = profile.layers?.[layer - 1] ?? undefined
    return {
      layer,
      isWelcome,
      lines: isWelcome ? (profile.welcome ?? own) : own,
      plays: profile.animation?.layers.includes(layer) ?? false,
    }
  })
}

function rearranged(profile: Profile, change: (slots: SlotContent[]) => void): Profile {
  const slots = layerSlots(profile)
  const contents: SlotContent[] = [...slots]
  change(contents)

  const firstIsWelcome = slots[0]?.isWelcome ?? false
  // A layer 1 that differs from the welcome message is the user's to settle, so it is kept.
  const first = profile.welcome ? (profile.layers?.[0] ?? null) : null
  const layers = contents.map(({ lines }, index) => (index === 0 && firstIsWelcome ? first : (lines ?? null)))
  while (layers.at(-1) === null) layers.pop()
  const playing = contents.flatMap(({ plays }, index) => (plays ? index + 1 : []))
  return {
    ...profile,
    welcome: firstIsWelcome ? contents[0]?.lines : profile.welcome,
    layers: layers.length > 0 ? layers : undefined,
    animation: playing.length > 0 ? { ...profile.animation, layers: playing } : undefined,
  }
}

/** A display that shows one layer at a time has only one that plays. */
export function changeLayer(profile: Profile, layer: number, change: Partial<SlotContent>): Profile {
  const isExclusive = change.plays && capabilitiesOf(dialectToWrite(profile)).animation === 'still'
  return rearranged(profile, (slots) =>
    slots.forEach((slot, index) => {
      if (index === layer - 1) slots[index] = { ...slot, ...change }
      else if (isExclusive) slots[index] = { ...slot, plays: false }
    }),
  )
}

/** Displays play layers in rising order, so reordering moves the text itself. */
export function moveLayer(profile: Profile, from: number, to: number): Profile {
  return rearranged(profile, (slots) => slots.splice(to - 1, 0, ...slots.splice(from - 1, 1)))
}

/** Where a copy of this layer would go: the next free one, but never the welcome message. */
export function freeLayerAfter(profile: Profile, layer: number): number | undefined {
  const free = layerSlots(profile).filter((slot) => !slot.lines && !slot.isWelcome && slot.layer !== layer)
  return (free.find((slot) => slot.layer > layer) ?? free[0])?.layer
}

/** Takes the text out of a layer 1 that conflicts with the welcome message, and into a free layer. */
export function moveConflictingLayer(profile: Profile): Profile {
  const [lines, ...rest] = profile.layers ?? []
  const free = freeLayerAfter(profile, 1)
  return lines && free ? changeLayer({ ...profile, layers: [null, ...rest] }, free, { lines }) : profile
}
