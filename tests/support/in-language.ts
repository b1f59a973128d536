import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { createWords } from '../../src/messages/catalogues'
import { english } from '../../src/messages/en'
import type { MessageCode } from '../../src/messages/finding'
import type { Language } from '../../src/messages/languages'
import { pseudoCatalogue } from '../../src/messages/pseudo'
import { openApp } from './app'
import { cutOffText, wordsOutsideCatalogue } from './text-faults'
import { button } from './workspace'

/** DRAWBAR_TEST_LANGUAGE=de looks for cut-off text in a real language instead. */
const language = (process.env.DRAWBAR_TEST_LANGUAGE ?? 'pseudo') as Language | 'pseudo'
export const { t } = language === 'pseudo' ? createWords('en', pseudoCatalogue(english)) : createWords(language)

const look = process.env.DRAWBAR_TEST_LARGE_DARK
  ? { size: { width: 1920, height: 1080 }, colorScheme: 'dark' as const }
  : {}
/** The names of the tests' own files and measures, and of the regions on their map server. */
const OWN_NAMES = [
  'kg',
  'Ashby',
  'Vale',
  'vale',
  'Midland',
  'North',
  'Fell',
  'test',
  'Test',
  'drawbar',
  'small',
  'osm',
  'pbf',
  'csv',
]

/** Opens the app in the language under test. `check` looks for faults in the text of the screen that shows. */
export async function openIn(file?: string) {
  const app = await openApp({ file, host: 'browser', ...look })
  await app.page.evaluate((chosen) => localStorage.setItem('language', chosen), language)
  await app.page.reload()
  const seen = new Set<string>()
  async function check(screen: string) {
    const outside = language === 'pseudo' ? await wordsOutsideCatalogue(app.page, OWN_NAMES) : []
    const cut = await cutOffText(app.page)
    const faults = [
      ...outside.map((text) => `outside the catalogue: ${text}`),
      ...cut.map((text) => `cut off: ${text}`),
    ]
    expect
      .soft(
        faults.filter((fault) => !seen.has(fault) && seen.add(fault)),
        screen,
      )
      .toEqual([])
    const folder = process.env.DRAWBAR_TEST_PICTURES
    if (folder) await app.page.screenshot({ path: join(folder, `${screen.replace(/[^\p{L}\d]+/gu, '-')}.png`) })
  }
  const click = (code: MessageCode) => button(app.page, t(code)).first().click()
  return { ...app, check, click }
}

export async function unfoldAll(page: Page) {
  await page
    .locator('details')
    .evaluateAll((all) => all.forEach((details: HTMLDetailsElement) => (details.open = true)))
}
