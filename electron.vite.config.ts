import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { sampleModule } from './scripts/sample/plugin'
import { noteBundledPackages, writeThirdPartyLicences } from './scripts/third-party'

// How long the plugins took is no news to someone who ran `npm start`.
const checks = { bundlerTimings: false }

export default defineConfig({
  main: {
    plugins: [noteBundledPackages(), sampleModule()],
    build: {
      // The command line shares these bundles and runs on the user's own Node.
      target: 'node20.19',
      externalizeDeps: { include: ['highs-addon'] },
      rolldownOptions: {
        checks,
        input: { index: 'src/main/index.ts', cli: 'src/cli/index.ts', engine: 'src/engine/process.ts' },
        // One flat folder, so that every chunk finds the package's root at the same place. Constants that stay
        // `const` are compiled into the search's loops.
        output: { chunkFileNames: '[name]-[hash].js', topLevelVar: false },
      },
    },
  },
  preload: {
    // A sandboxed preload cannot be an ES module.
    build: { rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } } },
  },
  renderer: {
    plugins: [vue(), noteBundledPackages(), writeThirdPartyLicences('out/THIRD-PARTY.txt')],
    build: { minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 5000, rolldownOptions: { checks } },
  },
})
