import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

// The linter's rule against circles passes over `import type`.

const RELATIVE_IMPORT = /\b(?:from|import)[ (]'(\.[^']*)'/g
const isSource = (path) => /\.(ts|vue)$/.test(path)

function importsOf(file) {
  return Array.from(readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)).flatMap(([, specifier]) => {
    const path = join(dirname(file), specifier)
    return [path, `${path}.ts`, join(path, 'index.ts')].filter((each) => isSource(each) && existsSync(each))
  })
}

test('no source files import each other in a circle, not even for a type', () => {
  const circles = []
  const finished = new Set()
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '))
    else if (!finished.has(file)) {
      for (const imported of importsOf(file)) visit(imported, [...trail, file])
      finished.add(file)
    }
  }
  for (const tree of ['shared', 'src-main', 'src-renderer'])
    for (const name of readdirSync(tree, { recursive: true }).filter(isSource)) visit(join(tree, name), [])

  expect(importsOf(join('shared', 'profile', 'profile.ts'))).toContain(join('shared', 'profile', 'schema.ts'))
  expect(circles).toEqual([])
})
