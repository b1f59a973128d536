import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vitest/config'
import { pathImports } from './tests/support/path-imports.ts'

export default defineConfig({
  plugins: [pathImports(), vue()],
  test: {
    include: ['tests/**/*.test.ts'],
    // Left to Node, a path import of a file in node_modules would be taken for a URL.
    server: { deps: { inline: [/asset:/] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
})
