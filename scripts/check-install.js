// Installs Drawbar outside the checkout, from npm's tarball and from a git URL, and tries `solve` and `serve` in each.
// The git URL gives the last commit, not the working tree.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { npm, ROOT } from './lib/setup.js'

const scratch = mkdtempSync(join(tmpdir(), 'drawbar-install-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

async function check(name, source, { global = false } = {}) {
  const cwd = join(scratch, name)
  const options = { cwd, env: { ...process.env, DRAWBAR_HOME: join(cwd, 'home') } }
  mkdirSync(cwd)
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }')
  copyFileSync(join(ROOT, 'resources', 'sample-depot.json'), join(cwd, 'sample.drawbar'))
  npm(['install', '--no-audit', '--no-fund', '--loglevel=error', ...(global ? ['-g', '--prefix', cwd] : []), source], {
    cwd,
  })
  const drawbar = join(cwd, global ? 'bin' : 'node_modules/.bin', 'drawbar')

  const solve = ['solve', 'sample.drawbar', '--generations', '2', '--trips', '4', '--json', '--out', 'sheets.pdf']
  const plan = JSON.parse(execFileSync(drawbar, solve, { ...options, stdio: 'pipe' }))
  assert.ok(plan.routes.length > 0, 'solve gave no routes')
  assert.match(readFileSync(join(cwd, 'sheets.pdf'), 'latin1'), /^%PDF-/)

  const server = spawn(drawbar, ['serve', '--no-open'], options)
  try {
    const [url] = await once(createInterface(server.stdout), 'line', { signal: AbortSignal.timeout(60_000) })
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())
    assert.equal((await fetch(new URL(script, url))).status, 200)
  } finally {
    server.kill()
  }
  console.log(`Installed from ${name}: solve and serve work.`)
}

const dependencyFiles = (name) =>
  readdirSync(join(scratch, name, 'lib/node_modules/drawbar/node_modules'), { recursive: true })

npm(['pack', '--loglevel=error', '--pack-destination', scratch])
const tarball = join(scratch, readdirSync(scratch)[0])
await check('tarball', tarball)
await check('tarball-global', tarball, { global: true })
const gitUrl = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`
await check('git', gitUrl)
await check('git-global', gitUrl, { global: true })

// npm only warns of a file that it could not unpack, and the two commands load few of them.
const fromGit = new Set(dependencyFiles('git-global'))
const lost = dependencyFiles('tarball-global').filter((file) => !fromGit.has(file))
assert.deepEqual(lost, [], 'The global install from git lacks files')
process.exit()
