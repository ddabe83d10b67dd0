import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const SOURCE = ['shared/**/*.ts', 'src-main/**/*.ts', 'src-renderer/**/*.{ts,vue}', 'build/**/*.ts']
const NODE_AND_ELECTRON = ['node:*', 'electron', 'serialport', 'node-hid']

/** Imports run from src-main and src-renderer to shared, never between the two or back. */
function forbidImports(files, group) {
  return {
    files,
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ group, message: 'See docs/architecture.md.' }] }],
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
      'no-undef': 'off',
      eqeqeq: 'error',
    },
  },
  { files: ['**/*.vue'], rules: { 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' } },
  forbidImports(
    ['shared/**'],
    ['**/src-main/**', '**/src-renderer/**', 'vue', 'pinia', ...NODE_AND_ELECTRON],
  ),
  forbidImports(['src-main/**'], ['**/src-renderer/**', 'vue', 'pinia']),
  forbidImports(['src-renderer/**'], ['**/src-main/**', ...NODE_AND_ELECTRON]),
)
