/** Only for letters, digits and signs that every national set has at their ASCII codes. */
export function ascii(text: string): number[] {
  return Array.from(text, (char) => char.charCodeAt(0))
}
