import { defineStore } from 'pinia'
import { shallowRef, watchPostEffect } from 'vue'
import type { Feature } from '../../shared/models/features'
import type { Problem, ProblemKind } from '../../shared/planner/plan'
import { useUi, type ScreenId } from './ui'
import { useWriter } from './writer'

/** Where a problem is put right. `part` is one of that screen's tabs. */
interface Spot {
  readonly screen: ScreenId
  readonly part?: 'layers' | 'effects' | 'display' | 'service'
}

const WELCOME: Spot = { screen: 'welcome' }
const CHARACTERS: Spot = { screen: 'characters' }
const LAYERS: Spot = { screen: 'animation', part: 'layers' }
const EFFECTS: Spot = { screen: 'animation', part: 'effects' }
const SETTINGS: Spot = { screen: 'settings', part: 'display' }

const BY_SECTION = { welcome: WELCOME, screen: WELCOME, layer: LAYERS, marquee: EFFECTS }
const BY_FEATURE: Partial<Record<Feature, Spot>> = {
  welcome: WELCOME,
  glyphs: CHARACTERS,
  deleteGlyphs: CHARACTERS,
  layers: LAYERS,
  animation: LAYERS,
  marquee: EFFECTS,
  blinkMs: EFFECTS,
  usbMode: { screen: 'settings', part: 'service' },
}
const BY_KIND: Partial<Record<ProblemKind, Spot>> = {
  'out-of-codes': WELCOME,
  glyph: CHARACTERS,
  'glyph-misfit': CHARACTERS,
  motion: { screen: 'animation' },
  'layer-conflict': LAYERS,
}

function spotOf({ place, feature, kind }: Problem): Spot {
  if (place) return BY_SECTION[place.section]
  return (feature ? BY_FEATURE[feature] : BY_KIND[kind]) ?? SETTINGS
}

/** Takes the user to a problem: its screen opens the part that is `sought`, and whatever shows the problem takes the focus. */
export const useProblemFinder = defineStore('problem-finder', () => {
  const ui = useUi()
  const sought = shallowRef<Spot & { readonly problem: Problem }>()

  function goTo(problem: Problem): void {
    useWriter().review?.finish(undefined)
    if (problem.kind === 'channel') return ui.open({ name: 'device' })
    sought.value = { ...spotOf(problem), problem }
    ui.screen = sought.value.screen
    ui.close()
  }

  return { sought, goTo }
})

/** When the user is taken to one of `problems`, brings the element that shows it into view. */
export function whenSought(
  problems: () => readonly Problem[],
  element: () => Element | null | undefined,
): void {
  const finder = useProblemFinder()
  watchPostEffect(() => {
    // By its words, since each plan has its own problems.
    const wanted = finder.sought && JSON.stringify(finder.sought.problem.message)
    const shown = wanted && problems().some(({ message }) => JSON.stringify(message) === wanted) && element()
    if (!shown) return
    finder.sought = undefined
    const control = shown.querySelector('input, button') ?? shown
    if (control instanceof HTMLElement) control.focus({ preventScroll: true })
    shown.scrollIntoView({ block: 'nearest' })
  })
}
