import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'

const LAYERS = [
  'model',
  'addresses',
  'solver',
  'formats',
  'roads',
  'transport',
  'engine',
  'hosting',
  'main',
  'preload',
  'renderer',
  'cli',
]

/** Files of `layer` may import the layers in `uses`, and only the types of those in `types`. */
function importRules(layer, { uses = [], types = [], packages = [] }) {
  const others = LAYERS.filter((other) => other !== layer && !uses.includes(other))
  const patterns = others.map((other) => ({
    // The renderer has feature folders, such as roads, that are named like a layer and lie one level up.
    regex: `^(\\.\\./){${layer === 'renderer' && ['roads', 'addresses'].includes(other) ? 2 : 1},}${other}(/|$)`,
    allowTypeImports: types.includes(other),
    message: `${layer} may not import ${other}; see docs/architecture.md.`,
  }))
  if (!['main', 'preload'].includes(layer)) packages = [...packages, '^electron$']
  patterns.push(...packages.map((regex) => ({ regex, message: `${layer} runs where this module is absent.` })))
  return {
    files: [`src/${layer}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  }
}

export default ts.config(
  { ignores: ['out', 'dist', 'coverage', 'electron.vite.config.*.mjs'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  { languageOptions: { globals: globals.node } },
  { files: ['src/renderer/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } }, rules: { 'no-undef': 'off' } },
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'max-lines': ['error', 350],
      'vue/no-v-html': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  importRules('model', { packages: ['^[^.]'] }),
  importRules('solver', { uses: ['model'] }),
  importRules('formats', { uses: ['model'] }),
  importRules('roads', { uses: ['model'] }),
  importRules('addresses', { uses: ['model', 'roads'] }),
  importRules('transport', { uses: ['model'], packages: ['^node:'] }),
  importRules('engine', { uses: ['model', 'solver', 'formats', 'roads', 'addresses', 'transport'] }),
  importRules('hosting', { uses: ['model', 'formats', 'transport', 'engine'] }),
  importRules('cli', { uses: ['model', 'formats', 'transport', 'engine', 'hosting'] }),
  importRules('main', { uses: ['model', 'transport', 'engine', 'hosting', 'preload'] }),
  importRules('preload', { types: ['hosting'] }),
  importRules('renderer', {
    uses: ['model', 'transport'],
    types: ['engine', 'hosting', 'main', 'preload', 'cli'],
    packages: ['^node:'],
  }),
)
