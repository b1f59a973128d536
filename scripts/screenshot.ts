// Takes docs/screenshot.png from the built app: npm run build && npx tsx scripts/screenshot.ts
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { launchChromium } from '../tests/support/chromium'
import { serve } from '../tests/support/serve'

const home = mkdtempSync(join(tmpdir(), 'drawbar-screenshot-'))
const server = await serve({ home })
const browser = await launchChromium()
try {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, deviceScaleFactor: 1.5 })
  await page.goto(server.url)
  await page.getByRole('button', { name: 'Try the sample' }).click()
  await page.getByRole('button', { name: 'Solve', exact: true }).click()
  await page.getByRole('button', { name: 'Dismiss' }).click({ timeout: 60_000 })
  await page.mouse.move(0, 0)
  await page.screenshot({ path: 'docs/screenshot.png' })
} finally {
  await browser.close()
  await server.stop()
  rmSync(home, { recursive: true, force: true })
}
