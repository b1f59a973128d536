import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { npm, ROOT, run } from './setup.js'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]
/** The last release that supports Node 20. It holds a whole Chromium for Linux, so only the registry is needed. */
const PACKAGED = '@sparticuz/chromium@147.0.0'
const CACHE = join(ROOT, 'node_modules', '.cache', 'drawbar-browser')
const LAUNCHER = join(CACHE, 'launch')

/** A Chromium for the tests: the one in DRAWBAR_BROWSER, on the PATH, in a usual place, or installed earlier. */
export function findBrowser() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((dir) => NAMES.map((name) => join(dir, name)))
  // Ubuntu has a stub of that name which only says how to install the real one.
  const works = (path) => existsSync(path) && spawnSync(path, ['--version']).status === 0
  return process.env.DRAWBAR_BROWSER || onPath.find(works) || [...USUAL_PLACES, LAUNCHER].find(existsSync)
}

export async function installBrowser() {
  console.error('Installing a browser for the tests…')
  if (process.platform === 'linux' && process.arch === 'x64') return installFromRegistry()
  run(process.execPath, [join(ROOT, 'node_modules', 'playwright-core', 'cli.js'), 'install', 'chromium'])
  return (await import('playwright-core')).chromium.executablePath()
}

function installFromRegistry() {
  mkdirSync(CACHE, { recursive: true })
  npm(['install', '--prefix', CACHE, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error', PACKAGED])
  const unpacked = (name) =>
    brotliDecompressSync(readFileSync(join(CACHE, 'node_modules/@sparticuz/chromium/bin', name)))
  writeFileSync(join(CACHE, 'chromium'), unpacked('chromium.br'), { mode: 0o755 })
  // Graphics in software, the system libraries that a bare machine lacks, and a font.
  for (const name of ['swiftshader', 'al2023', 'fonts']) {
    run('tar', ['-x', '-C', CACHE], { input: unpacked(`${name}.tar.br`), stdio: ['pipe', 'inherit', 'inherit'] })
  }
  const fonts = '<dir prefix="relative">fonts</dir><cachedir prefix="xdg">drawbar-fonts</cachedir>'
  writeFileSync(join(CACHE, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>\n`)
  const launch = 'LD_LIBRARY_PATH="$here/lib" FONTCONFIG_PATH="$here" exec "$here/chromium" "$@"'
  writeFileSync(LAUNCHER, `#!/bin/sh\nhere="\${0%/*}"\n${launch}\n`, { mode: 0o755 })
  return LAUNCHER
}
