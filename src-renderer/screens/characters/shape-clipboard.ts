import { onScopeDispose } from 'vue'
import { toArt } from '../../../shared/display/glyph'
import { importShapes } from '../../../shared/characters/import-shapes'
import { isBlank } from '../../../shared/characters/transforms'
import { copyText } from '../../clipboard'
import { useProfile } from '../../stores/profile'
import { attempt } from '../../attempt'
import { useWorkshop } from './workshop'

function isForText(): boolean {
  return document.querySelector('dialog[open], input:focus, textarea:focus') !== null
}

/**
 * Copies the open shape as dot art, and pastes whatever reads as one shape.
 * Anything else that is pasted goes to `onOther`, to be looked at first.
 */
export function useShapeClipboard(onOther: (text: string) => void): { copy: () => void } {
  const editor = useProfile()
  const workshop = useWorkshop()

  function remember(): string {
    workshop.copied = workshop.dots
    return toArt(workshop.dots).join('\n')
  }

  function onCopy(event: ClipboardEvent): void {
    if (event.defaultPrevented || isForText() || String(getSelection())) return
    event.clipboardData?.setData('text/plain', remember())
    event.preventDefault()
  }

  function onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain')
    if (!text || isForText()) return
    event.preventDefault()
    const [shape, ...others] = attempt(() => importShapes(text, editor.target)).value?.shapes ?? []
    if (shape && others.length === 0 && isBlank(shape.dots.slice(workshop.height))) workshop.draw(shape.dots)
    else onOther(text)
  }

  const listening = new AbortController()
  document.addEventListener('copy', onCopy, listening)
  document.addEventListener('paste', onPaste, listening)
  onScopeDispose(() => listening.abort())
  return { copy: () => void copyText(remember()) }
}
