// `npm start [-- FILE]`: installs, builds and opens the app, in Electron or else in a browser.
import { spawnSync } from 'node:child_process'
import { electronRuntime } from './lib/electron-runtime.js'
import { ROOT, setUp } from './lib/setup.js'

/** An Electron that fails sooner than this never got to show its window. */
const START_UP_MS = 10_000

const args = process.argv.slice(2)

/** Ends the process when Electron has run. Otherwise says why it cannot. */
function runInElectron() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env
  if (args.some((arg) => arg.startsWith('--'))) return 'Those options belong to "drawbar serve"'
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'Electron has no display here'
  const runtime = electronRuntime()
  if (!runtime) return 'The Electron runtime cannot be downloaded here'
  const started = Date.now()
  // Editors that are built on Electron set this in their terminals, and it would turn ours into a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const { status, signal } = spawnSync(runtime, [ROOT, ...args], { stdio: 'inherit', env })
  if (status === 0 || signal === 'SIGINT' || Date.now() - started > START_UP_MS) process.exit(status ?? 1)
  return 'Electron does not start here'
}

setUp()
// A file on the command line is named from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.')
console.error(`${runInElectron()}, so Drawbar opens in browser mode.`)
process.argv.splice(2, 0, 'serve')
await import('../bin/drawbar.js')
