// npm runs this before packing, and when it installs from a git URL, where nothing else would build the package.
import { resolve, sep } from 'node:path'
import { ROOT, setUp } from './lib/setup.js'

const { INIT_CWD = ROOT, npm_command: command } = process.env

// It also runs after a plain install in a checkout, which should only install.
if (!(resolve(INIT_CWD) + sep).startsWith(ROOT) || !['ci', 'install'].includes(command)) setUp()
