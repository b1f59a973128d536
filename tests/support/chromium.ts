import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type Browser } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

/** DRAWBAR_BROWSER, which `npm test` sets when it had to install one, or a browser on the PATH. */
export function launchChromium(): Promise<Browser> {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((dir) => NAMES.map((name) => join(dir, name)))
  return chromium.launch({ executablePath: process.env.DRAWBAR_BROWSER || onPath.find(existsSync) })
}
