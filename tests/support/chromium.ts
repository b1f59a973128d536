import { chromium, type Browser } from 'playwright-core'
import { findBrowser } from '../../scripts/lib/browser.js'

/** `npm test` installs a browser where there is none. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: findBrowser() })
}
