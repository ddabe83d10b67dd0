import { join } from 'node:path'

/** The product's own files, in its data folder. */
export function placesIn(
  dataDirectory: string,
): Record<'settings' | 'draft' | 'displays' | 'records' | 'history' | 'recipes' | 'bounds', string> {
  const at = (name: string): string => join(dataDirectory, name)
  return {
    settings: at('settings.json'),
    draft: at('draft.json'),
    displays: at('displays.json'),
    records: at('displays'),
    history: at('history'),
    recipes: at('recipes'),
    bounds: at('window.json'),
  }
}
