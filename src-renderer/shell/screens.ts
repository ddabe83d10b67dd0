import { Clapperboard, FlaskConical, Grid3x3, MessageSquareText, SlidersHorizontal, Store } from '@lucide/vue'
import { defineAsyncComponent, type Component } from 'vue'
import WelcomeScreen from '../screens/welcome/WelcomeScreen.vue'
import type { ScreenId } from '../stores/ui'

/** Only the first screen is loaded at start. */
export const SCREENS: Record<ScreenId, { icon: Component; view: Component }> = {
  welcome: { icon: MessageSquareText, view: WelcomeScreen },
  characters: {
    icon: Grid3x3,
    view: defineAsyncComponent(() => import('../screens/characters/CharactersScreen.vue')),
  },
  animation: {
    icon: Clapperboard,
    view: defineAsyncComponent(() => import('../screens/animation/AnimationScreen.vue')),
  },
  settings: {
    icon: SlidersHorizontal,
    view: defineAsyncComponent(() => import('../screens/settings/SettingsScreen.vue')),
  },
  rollout: { icon: Store, view: defineAsyncComponent(() => import('../screens/rollout/RolloutScreen.vue')) },
  bench: {
    icon: FlaskConical,
    view: defineAsyncComponent(() => import('../screens/bench/BenchScreen.vue')),
  },
}
