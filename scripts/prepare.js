// npm runs this before packing and when it installs from a git URL, where nothing else would build the package.
import { setUp } from './lib/setup.js'

if (!process.env.npm_config_omit?.includes('dev') || process.env.npm_command === 'pack') setUp()
