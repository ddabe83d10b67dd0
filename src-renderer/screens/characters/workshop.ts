import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import { codeMap } from '../../../shared/characters/code-map'
import { sameGlyph, withHeight, type Glyph } from '../../../shared/display/glyph'
import { countUses, nameOf, renameGlyph } from '../../../shared/characters/glyph-names'
import {
  addGlyphs,
  freeCodes,
  moveGlyph,
  removeGlyph,
  reshapeGlyph,
  withDeletion,
  type NewGlyph,
} from '../../../shared/characters/profile-glyphs'
import type { Workpiece } from '../../../shared/characters/workpiece'
import { toUserGlyph, type Profile } from '../../../shared/profile/profile'
import { replaceInTexts } from '../../../shared/profile/replace-character'
import { useDevice } from '../../stores/device'
import { usePlan } from '../../stores/plan'
import { useProfile } from '../../stores/profile'

/** The profile's user characters, and the one that is open in the grid. Each edit is one undo step. */
export const useWorkshop = defineStore('workshop', () => {
  const editor = useProfile()
  const plan = usePlan()
  const device = useDevice()
  const chosen = ref(0)
  /** The shape during a stroke, before it is committed. */
  const stroke = shallowRef<Glyph>()
  const copied = shallowRef<Glyph>()

  const work = computed((): Workpiece => ({
    profile: editor.profile,
    values: editor.values,
    plan: plan.content,
  }))
  const glyphs = computed(() => (editor.profile.glyphs ?? []).map(toUserGlyph))
  const height = computed(() => editor.dialect.model.glyphHeight)
  /** Undo may take away the chosen one. */
  const index = computed({
    get: () => Math.min(chosen.value, glyphs.value.length - 1),
    set: (next) => (chosen.value = next),
  })
  const glyph = computed(() => glyphs.value[index.value])
  const savedDots = computed(() => withHeight(glyph.value?.dots ?? [], height.value))
  const dots = computed(() => stroke.value ?? savedDots.value)
  const uses = computed(() => countUses(work.value, nameOf(glyph.value ?? {})))
  const free = computed(() => freeCodes(work.value))
  const codes = computed(() => codeMap(work.value, device.context))

  /** Whether a glyph is known to have been written to the display at this code. */
  function isStored(code: number): boolean {
    return device.context.storedGlyphs?.some((stored) => stored.code === code) ?? false
  }

  /** Commits a profile, and opens the first glyph that is new in it. */
  function adopt(next: Profile): void {
    if ((next.glyphs?.length ?? 0) > glyphs.value.length) chosen.value = glyphs.value.length
    editor.replace(next)
  }

  function add(shapes: readonly NewGlyph[]): void {
    adopt(addGlyphs(work.value, shapes))
  }

  /** Drawing on the empty grid makes the first glyph. */
  function draw(next: Glyph): void {
    stroke.value = undefined
    if (sameGlyph(next, savedDots.value)) return
    if (glyph.value) editor.replace(reshapeGlyph(editor.profile, index.value, next))
    else add([{ dots: next }])
  }

  function rewrite({ profile, values }: Pick<Workpiece, 'profile' | 'values'>): void {
    editor.values = values
    editor.replace(profile)
  }

  function rename(typed: string): void {
    rewrite(renameGlyph(work.value, index.value, typed))
  }

  /** A copy left on the display would go on hiding the old code's character, so it is deleted. */
  function move(code: number): void {
    const from = glyph.value?.code
    if (from === undefined || from === code) return
    const moved = moveGlyph(editor.profile, index.value, code)
    editor.replace(isStored(from) && editor.can.deletesGlyphs ? withDeletion(moved, from, true) : moved)
  }

  function remove({ fromText, fromDisplay }: { fromText: boolean; fromDisplay: boolean }): void {
    if (!glyph.value) return
    const name = nameOf(glyph.value)
    const profile = withDeletion(removeGlyph(editor.profile, index.value), glyph.value.code, fromDisplay)
    if (fromText && name) rewrite(replaceInTexts(profile, editor.values, new Map([[name, ' ']])))
    else editor.replace(profile)
  }

  return {
    work,
    glyphs,
    height,
    index,
    glyph,
    stroke,
    copied,
    dots,
    uses,
    free,
    codes,
    isStored,
    adopt,
    add,
    draw,
    rename,
    move,
    remove,
  }
})
