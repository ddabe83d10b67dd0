import type { UnitPages } from '../models/unit-pages'
import { keysOf, omit } from '../support/collections'
import type { Profile } from './profile'

/** Sets `quirks.pages`, and leaves no empty key in the file. */
export function withOwnPages(profile: Profile, pages: UnitPages): Profile {
  const others = omit(profile.quirks ?? {}, 'pages')
  const quirks = keysOf(pages).length > 0 ? { ...others, pages } : others
  return { ...profile, quirks: keysOf(quirks).length > 0 ? quirks : undefined }
}
