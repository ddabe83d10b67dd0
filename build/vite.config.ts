import { builtinModules } from 'node:module'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig, type BuildEnvironmentOptions } from 'vite'
import manifest from '../package.json' with { type: 'json' }

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url))

/** Only the native modules are installed beside the product; every other library is built in. */
const EXTERNAL = ['electron', ...Object.keys(manifest.dependencies), ...builtinModules, /^node:/]

/** The libraries that are built in ask that their notices go with them. */
const license = { fileName: 'THIRD-PARTY-LICENSES.md' }

// The targets are those of Electron 25, the oldest runtime that the tests run on.
function forNode(input: Record<string, string>, emptyOutDir: boolean): BuildEnvironmentOptions {
  return {
    outDir: inProject('dist/main'),
    emptyOutDir,
    target: 'node18',
    minify: false,
    rolldownOptions: {
      input,
      external: EXTERNAL,
      output: {
        format: 'cjs',
        entryFileNames: '[name].cjs',
        chunkFileNames: '[name]-[hash].cjs',
        dynamicImportInCjs: false,
      },
    },
  }
}

export default defineConfig({
  root: inProject('src-renderer'),
  base: './',
  logLevel: 'warn',
  plugins: [vue({ features: { optionsAPI: false } })],
  environments: {
    client: {
      build: {
        outDir: inProject('dist/renderer'),
        emptyOutDir: true,
        target: 'chrome114',
        license,
        // The page comes from disk, so Vite's warning about downloads does not apply.
        chunkSizeWarningLimit: 1000,
        modulePreload: { polyfill: false },
        // Each file that the first screen needs is another trip to the main process, so it is one file.
        rolldownOptions: {
          output: { codeSplitting: { groups: [{ name: 'first-screen', tags: ['$initial'] }] } },
        },
      },
    },
    ssr: {
      resolve: { noExternal: true },
      build: {
        ...forNode(
          {
            window: inProject('src-main/window/main.ts'),
            cli: inProject('src-main/cli/main.ts'),
            'browser-host': inProject('src-main/browser-host/serve.ts'),
          },
          true,
        ),
        license,
      },
    },
    // A sandboxed preload cannot load other files, so it is built alone.
    preload: {
      resolve: { noExternal: true },
      build: forNode({ preload: inProject('src-main/window/preload.ts') }, false),
    },
  },
  builder: {},
})
