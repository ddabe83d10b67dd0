import { imageMeta, type ImageMeta } from 'image-meta'
import { msg } from '../support/messages/message'
import { Refusal } from '../support/errors'

const MEGAPIXEL = 1_000_000
const MOST_MEGAPIXELS = 20

export function unreadablePicture(name: string): Refusal {
  return new Refusal(msg('picture.unreadable', { name }))
}

function readHeader(name: string, bytes: Uint8Array): ImageMeta {
  try {
    return imageMeta(bytes)
  } catch {
    throw unreadablePicture(name)
  }
}

/** A small file can unpack to gigabytes, so the size is checked before anything is decoded. */
export function checkedPictureHeader(name: string, bytes: Uint8Array): ImageMeta {
  const header = readHeader(name, bytes)
  const { width, height } = header
  if (width * height > MOST_MEGAPIXELS * MEGAPIXEL)
    throw new Refusal(msg('picture.tooBig', { name, width, height, limit: MOST_MEGAPIXELS }))
  return header
}
