import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const SOURCE = ['shared/**/*.ts', 'src-main/**/*.ts', 'src-renderer/**/*.{ts,vue}', 'build/**/*.ts']
const NODE_AND_ELECTRON = ['node:*', 'electron', 'serialport', 'node-hid']

/** Each tree's folders and loose modules, lowest row first. One may import only from the rows below its own. */
const TREES = {
  shared: {
    foreign: ['**/src-main/**', '**/src-renderer/**', 'vue', 'pinia', ...NODE_AND_ELECTRON],
    rows: [
      ['support'],
      ['display'],
      ['commands'],
      ['models'],
      ['emulator', 'profile'],
      ['planner'],
      ['devices', 'reports'],
      ['captures', 'characters', 'find', 'rollout'],
      ['learn-switch', 'traffic'],
      ['conformance', 'diagnosis'],
      ['ipc'],
    ],
  },
  'src-main': {
    foreign: ['**/src-renderer/**', 'vue', 'pinia'],
    rows: [
      ['support', 'version.ts', 'bundle-paths.ts'],
      ['storage', 'transports'],
      ['devices'],
      ['services.ts'],
      ['bench', 'find', 'rollout', 'startup'],
      ['api'],
      ['browser-host'],
      ['cli', 'window'],
    ],
  },
  'src-renderer': {
    foreign: ['**/src-main/**', ...NODE_AND_ELECTRON],
    rows: [
      ['attempt.ts', 'clipboard.ts', 'i18n.ts', 'reduced-motion.ts', 'styles'],
      ['ipc'],
      ['stores'],
      ['components'],
      ['dialogs', 'startup.ts'],
      ['screens'],
      ['shell'],
      ['main.ts'],
    ],
  },
}
const message = 'See "Layout" in docs/architecture.md.'

function importRules([tree, { foreign, rows }]) {
  const zones = rows.flatMap((row, index) =>
    row.map((part) => ({
      target: `${tree}/${part}`,
      from: tree,
      except: [part, ...rows.slice(0, index).flat()],
      message,
    })),
  )
  return {
    files: [`${tree}/**/*.{ts,vue}`],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.vue'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'], 'vue-eslint-parser': ['.vue'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ group: foreign, message }] }],
      'import-x/no-restricted-paths': ['error', { zones, basePath: import.meta.dirname }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
    },
  }
}

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', 'playwright-report']),
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { files: ['*.js', 'build/**', 'test/**'], languageOptions: { globals: globals.node } },
  {
    files: SOURCE,
    languageOptions: {
      parserOptions: { projectService: true, parser: typescript.parser, extraFileExtensions: ['.vue'] },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      'max-lines': ['error', 300],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]:not(:has(SpreadElement))',
          message: 'Declare one name to a line.',
        },
      ],
      'no-undef': 'off',
      eqeqeq: 'error',
    },
  },
  { files: ['**/*.vue'], rules: { 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' } },
  Object.entries(TREES).map(importRules),
)
