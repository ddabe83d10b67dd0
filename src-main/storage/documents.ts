import { parseRecipe, type Recipe } from '../../shared/devices/recipe'
import { parseProfile } from '../../shared/profile/parse'
import { serialiseProfile, type Profile } from '../../shared/profile/profile'
import { keepingComments } from '../../shared/support/edited-json'
import { checkSize, type FileKind } from '../../shared/support/limits'
import { inFile, readUserFile, writeUserFile } from './files'
import { decodeUnicode } from './unicode'

/** A kind of JSON file that people keep and edit. */
export class DocumentKind<T> {
  constructor(
    private readonly kind: FileKind,
    private readonly parseText: (text: string) => T,
  ) {}

  parse(name: string, bytes: Uint8Array): T {
    checkSize(this.kind, name, bytes.length)
    return inFile(name, () => this.parseText(decodeUnicode(bytes)))
  }

  async read(path: string): Promise<T> {
    return this.parse(path, await readUserFile(this.kind, path))
  }
}

export const profileFiles = new DocumentKind<Profile>('profile', parseProfile)
export const recipeFiles = new DocumentKind<Recipe>('recipe', parseRecipe)

export async function saveProfile(path: string, profile: Profile): Promise<void> {
  const oldText = await readUserFile('profile', path)
    .then(decodeUnicode)
    .catch(() => '')
  await writeUserFile(path, keepingComments(oldText, serialiseProfile(profile)))
}
