import { msg } from './messages/message'
import { Refusal } from './errors'

const MEGABYTE = 1024 * 1024

/** Far above real use. A file beyond its limit is refused before it is read. */
export const SIZE_LIMITS = {
  profile: MEGABYTE,
  recipe: MEGABYTE,
  cases: MEGABYTE,
  sheet: 10 * MEGABYTE,
  picture: 50 * MEGABYTE,
  capture: 50 * MEGABYTE,
} as const

export type FileKind = keyof typeof SIZE_LIMITS

export function checkSize(kind: FileKind, name: string, size: number): void {
  if (size > SIZE_LIMITS[kind])
    throw new Refusal(msg('file.tooBig', { name, limit: SIZE_LIMITS[kind] / MEGABYTE }))
}
