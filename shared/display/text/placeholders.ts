import { unique } from '../../support/collections'

export type PlaceholderValues = Readonly<Record<string, string>>

/** `{{` is a brace, and so is the `}}` that closes it. */
const TOKEN = /\{\{(?:([^{}]*)\}\})?|\{([^{}]+)\}/g

/** Names match whatever their letter case and spacing, as people type them in a sheet's header. */
export function placeholderKey(name: string): string {
  return name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '')
}

export function placeholdersIn(text: string): string[] {
  return unique([...text.matchAll(TOKEN)].flatMap((match) => match[2] ?? []))
}

/** Fills in one pass, so braces in a value stay text. A name without a value is left in round brackets, which every character set has. */
export function fillPlaceholders(
  text: string,
  values: PlaceholderValues,
): { text: string; unknown: string[] } {
  const unknown: string[] = []
  const filled = text.replace(TOKEN, (_, quoted?: string, name?: string) => {
    if (name === undefined) return quoted === undefined ? '{' : `{${quoted}}`
    const value = Object.entries(values).find(([key]) => placeholderKey(key) === placeholderKey(name))?.[1]
    if (value === undefined) unknown.push(name)
    return value ?? `(${name})`
  })
  return { text: filled, unknown }
}

export function escapePlaceholders(text: string): string {
  return text.replace(/\{([^{}]*\})?/g, (_, rest?: string) => (rest === undefined ? '{{' : `{{${rest}}`))
}
