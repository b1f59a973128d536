// `npm test [-- FILTER]`: installs what the tests need, builds, and runs them.
// With --electron first, runs the app's flows in the real Electron runtime instead.
import { join } from 'node:path'
import { findBrowser, installBrowser } from './lib/browser.js'
import { electronRuntime } from './lib/electron-runtime.js'
import { ROOT, run, setUp } from './lib/setup.js'

const args = process.argv.slice(2)

setUp()
if (args.includes('--coverage')) process.env.DRAWBAR_COVERAGE = '1'
if (args[0] === '--electron') {
  if (!(await electronRuntime())) {
    console.error('The Electron runtime cannot be downloaded here, so its tests cannot run.')
    process.exit(1)
  }
  process.env.DRAWBAR_TEST_HOST = 'electron'
  args[0] = 'tests/app/'
} else {
  process.env.DRAWBAR_BROWSER = findBrowser() ?? (await installBrowser())
}
run(process.execPath, [join(ROOT, 'node_modules', 'vitest', 'vitest.mjs'), 'run', ...args])
