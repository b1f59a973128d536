/** Drops what XML cannot hold: control characters other than tabs and line breaks, and broken code points. */
export function withoutControls(text: string): string {
  return text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '')
}
