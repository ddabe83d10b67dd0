import { checkedPictureHeader, unreadablePicture } from '../../../shared/characters/picture-header'
import type { Picture } from '../../../shared/characters/slice-picture'
import type { PickedFile } from '../../../shared/ipc/call'

/** Several pixels to a dot even across all 20 cells, and few enough to slice while a slider moves. */
const LONGEST_SIDE = 600

export interface DecodedPicture {
  readonly name: string
  readonly pixels: Picture
  /** For showing it in an `<img>`. */
  readonly url: string
}

export async function decodePicture({ name, bytes }: PickedFile): Promise<DecodedPicture> {
  const isVector = checkedPictureHeader(name, bytes).type === 'svg'
  const image = new Image()
  image.src = URL.createObjectURL(
    new Blob([Uint8Array.from(bytes)], { type: isVector ? 'image/svg+xml' : '' }),
  )
  try {
    await image.decode()
    const scale = Math.min(LONGEST_SIDE / Math.max(image.width, image.height), isVector ? Infinity : 1)
    const scaled = (side: number): number => Math.max(Math.round(side * scale), 1)
    const size = { width: scaled(image.width), height: scaled(image.height) }
    const pen = Object.assign(document.createElement('canvas'), size).getContext('2d')
    if (!pen) throw new Error('No canvas')
    pen.imageSmoothingQuality = 'high'
    pen.drawImage(image, 0, 0, size.width, size.height)
    return { name, pixels: pen.getImageData(0, 0, size.width, size.height), url: pen.canvas.toDataURL() }
  } catch {
    throw unreadablePicture(name)
  } finally {
    URL.revokeObjectURL(image.src)
  }
}
