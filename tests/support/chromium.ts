import { chromium, type Browser } from 'playwright-core'
import { findBrowser } from '../../scripts/lib/browser.js'

const LAUNCH_ATTEMPTS = 3

/** Chromium now and then crashes while it starts, before it has loaded anything of ours. Only that is tried again. */
export async function launchChromium(): Promise<Browser> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await chromium.launch({ executablePath: findBrowser() })
    } catch (error) {
      if (attempt === LAUNCH_ATTEMPTS) throw error
      console.warn(`The browser did not start, and is started again: ${String(error).split('\n')[0]}`)
    }
  }
}
