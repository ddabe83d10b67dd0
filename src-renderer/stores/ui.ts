import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'

export const SCREEN_IDS = ['welcome', 'characters', 'animation', 'settings', 'rollout', 'bench'] as const
export type ScreenId = (typeof SCREEN_IDS)[number]

export type OpenDialog =
  | { readonly name: 'device' | 'problems' | 'about' | 'charset' | 'find' | 'usb' | 'startup' }
  /** Without a word, one is taken from the profile's text. */
  | { readonly name: 'letters'; readonly word?: string }
  | { readonly name: 'unsaved'; readonly onAnswer: (mayProceed: boolean) => void }

/** Which screen and which dialog are up. */
export const useUi = defineStore('ui', () => {
  const screen = ref<ScreenId>('welcome')
  const dialog = shallowRef<OpenDialog>()
  const open = (next: OpenDialog): void => void (dialog.value = next)
  const close = (): void => void (dialog.value = undefined)
  return { screen, dialog, open, close }
})
