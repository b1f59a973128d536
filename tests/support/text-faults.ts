import type { Page } from 'playwright-core'

const ENGLISH_DATES = Array.from({ length: 14 }, (_, step) => new Date(2026, step, 1 + step * 3)).flatMap((date) =>
  (['short', 'long'] as const).flatMap((form) => [
    date.toLocaleDateString('en-GB', { month: form }),
    ...[0, 1, 2, 3, 4, 5, 6].map((day) => new Date(2026, 0, day).toLocaleDateString('en-GB', { weekday: form })),
  ]),
)
/** Names, and what `Intl` writes. */
const NOT_MESSAGES = [
  ...ENGLISH_DATES,
  ...Array.from({ length: 12 }, (_, month) => new Date(2026, month).toLocaleDateString('en-GB', { month: 'short' })),
  ...['and', 'Drawbar', 'HiGHS', 'OpenStreetMap', 'contributors', 'English', 'Deutsch', 'Español', 'Français'],
]

/**
 * The plain Latin words on a page in the pseudo-language, whose own data must have none. Paths, the map's scale and whatever is marked
 * `translate="no"` do not count.
 */
export async function wordsOutsideCatalogue(page: Page, allowed: string[] = []): Promise<string[]> {
  const texts = await page.evaluate(() =>
    [...document.body.querySelectorAll('*')]
      .filter((element) => !element.closest('[translate=no], .leaflet-control-scale'))
      .flatMap((element) => [
        ...[...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.textContent),
        ...['aria-label', 'title', 'placeholder', 'alt'].map((name) => element.getAttribute(name)),
      ]),
  )
  const known = new Set([...NOT_MESSAGES, ...allowed])
  const isPlain = (word: string) => /[a-z]{2}/i.test(word) && !known.has(word)
  const wordsOf = (text: string) => text.replace(/\S*[/\\]\S+/g, '').match(/\p{L}+/gu) ?? []
  return [...new Set(texts.filter((text) => text && wordsOf(text).some(isPlain)).map((text) => text!.trim()))]
}

/** Text that its box, or one around it, cuts off. A tooltip with the whole text excuses an ellipsis. */
export function cutOffText(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const faults = new Set<string>()
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
    for (let node; (node = walker.nextNode());) {
      const [text, owner] = [node.textContent!.trim(), node.parentElement!]
      if (!text || !owner.checkVisibility() || owner.closest('.visually-hidden, .leaflet-container, svg')) continue
      const range = document.createRange()
      range.selectNodeContents(node)
      const { left, right } = range.getBoundingClientRect()
      for (let box: HTMLElement | null = owner; box; box = box.parentElement) {
        const { overflowX, textOverflow, position } = getComputedStyle(box)
        const edge = box.getBoundingClientRect()
        const sticksOut = right > edge.right + 1.5 || left < edge.left - 1.5
        const bounds =
          overflowX !== 'visible' || box.matches('button, header, body, th, td, [role=columnheader], [role=gridcell]')
        const excused =
          textOverflow === 'ellipsis' &&
          owner.closest('[title]')?.getAttribute('title')?.includes(text.replace(/^· /, ''))
        if (sticksOut && bounds && !excused) faults.add(text)
        if ((sticksOut && bounds) || position === 'fixed') break
      }
    }
    // A field draws its text itself, so that is measured on a canvas.
    const pen = document.createElement('canvas').getContext('2d')!
    for (const field of document.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')) {
      const isSelect = field instanceof HTMLSelectElement
      const text = isSelect ? field.selectedOptions[0]?.text : field.value ? '' : field.placeholder
      if (!text || !field.checkVisibility()) continue
      const { font, paddingLeft, paddingRight } = getComputedStyle(field)
      pen.font = font
      const room = field.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - (isSelect ? 16 : 0)
      if (pen.measureText(text).width > room + 1.5 && !field.title.includes(text)) faults.add(text)
    }
    return [...faults]
  })
}
