import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import { app } from 'electron'
import { pickLanguage, type Language } from '../../shared/support/messages/languages'
import type { Session } from '../../shared/ipc/calls/session'
import type { Displays } from '../devices/records/displays-file'
import { placesIn } from '../storage/places'
import { VERSION } from '../version'

// Loading the services takes long enough to be seen, so the first screen is drawn from the stored files
// as they are. The services then check them, and the page starts again if they had to change anything.

export function systemLanguage(): Language {
  return pickLanguage([app.getLocale(), ...app.getPreferredSystemLanguages()])
}

function readUnchecked<T>(path: string): T | undefined {
  try {
    return (JSON.parse(readFileSync(path, 'utf8')) as T | null) ?? undefined
  } catch {
    return undefined
  }
}

function recordsByLastPort(path: string): Session['devices'] {
  try {
    const { displays = [] } = readUnchecked<Displays>(path) ?? {}
    return Object.fromEntries(displays.map(({ places, facts }) => [places[0]?.port, facts]).reverse())
  } catch {
    return {}
  }
}

export function readEarlySession(dataDirectory: string): Session {
  const places = placesIn(dataDirectory)
  const { preferences = {} } = readUnchecked<Partial<Session>>(places.settings) ?? {}
  return {
    version: VERSION,
    systemLanguage: systemLanguage(),
    preferences,
    devices: recordsByLastPort(places.displays),
    draft: readUnchecked(places.draft),
  }
}

export function wasSound(
  early: Session,
  checked: Pick<Session, 'preferences' | 'devices' | 'draft'>,
): boolean {
  return (['preferences', 'devices', 'draft'] as const).every((part) =>
    isDeepStrictEqual(early[part], checked[part]),
  )
}
