import { readdirSync } from 'node:fs'

/** Lists the definition files, so that adding a model means adding one file. */
export function modelIndexSource(): string {
  const ids = readdirSync('shared/models/definitions')
    .map((file) => file.replace(/\.ts$/, ''))
    .sort()
  const nameOf = (id: string): string => id.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  return [
    ...ids.map((id) => `import { model as ${nameOf(id)} } from './definitions/${id}'`),
    '',
    `export const DEFINITIONS = [${ids.map(nameOf).join(', ')}]`,
    '',
  ].join('\n')
}
