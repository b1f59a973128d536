// npm runs this before packing, and when it installs from a git URL, where nothing else would build the package.
import { lstatSync, mkdirSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { ROOT, setUp } from './lib/setup.js'

const { env } = process

/**
 * For `npm install -g git+…`, npm starts a second npm in a temporary clone, and that one inherits -g. It puts aside the
 * folder that the first is filling and links the clone in its place, which leaves a dangling link. This undoes that.
 *
 * Any dependency that the first npm unpacked meanwhile would be lost. That is why package.json names one of them in
 * `bundleDependencies`: npm finishes a package with a bundle before it unpacks anything else.
 */
function unlinkTemporaryClone() {
  const modules = join(env.npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules')
  const target = join(modules, 'drawbar')
  const isLink = lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()
  if (!isLink || realpathSync(target) !== realpathSync(ROOT)) return
  unlinkSync(target)
  const putAside = readdirSync(modules).find((name) => name.startsWith('.drawbar-'))
  if (putAside) renameSync(join(modules, putAside), target)
  else mkdirSync(target)
}

if (env._PACOTE_NO_PREPARE_ && env.npm_config_global === 'true') unlinkTemporaryClone()

// This also runs after a plain install in a checkout, which should only install.
const inCheckout = (resolve(env.INIT_CWD ?? ROOT) + sep).startsWith(ROOT)
const onlyInstalling = ['ci', 'install'].includes(env.npm_command) && env.npm_config_global !== 'true'
if (!inCheckout || !onlyInstalling) setUp()
