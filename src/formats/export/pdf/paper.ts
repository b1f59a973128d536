import { buffer } from 'node:stream/consumers'
import PDFDocument from 'pdfkit'
import type { SheetSettings } from '../../../model/project'
import { withoutControls } from '../text'
import { canPrint, openFonts } from './fonts'

export const INK = '#16202b'
export const MUTED = '#55616e'
export const RULE = '#c5ccd4'
export const SHADE = '#eef1f4'
export const HIGHLIGHT = '#ffe9b0'
export const DANGER = '#b3261e'
export const WHITE = '#ffffff'

/** Lengths are in points. */
const MARGIN = 36
const FOOTER_HEIGHT = 22
const LINE_HEIGHT = 1.21
const ALIGNMENTS = { left: 0, center: 0.5, right: 1 }

export interface Text {
  text: string
  size?: number
  bold?: boolean
  colour?: string
  align?: 'left' | 'right' | 'center'
  /** Longer text ends in an ellipsis, so that no row outgrows a page. */
  maxLines?: number
}

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

/** A PDF that is written from the top down. A section, such as one route, starts a page and numbers its own pages. */
export class Paper {
  readonly pdf: PDFKit.PDFDocument
  readonly left = MARGIN
  /** Where the next block goes. */
  y = MARGIN
  /** Texts with letters that the font lacks. */
  readonly unprintable = new Set<string>()
  private readonly fonts = openFonts()
  private runningHead = ''

  constructor(size: SheetSettings['paper'], title: string) {
    this.pdf = new PDFDocument({
      size: size.toUpperCase(),
      margin: 0,
      autoFirstPage: false,
      bufferPages: true,
      lang: 'en',
      info: { Title: withoutControls(title), Creator: 'Drawbar' },
    })
    // PDFKit takes an opened font too, which its types do not say.
    for (const [name, font] of Object.entries(this.fonts)) this.pdf.registerFont(name, font as unknown as Buffer)
  }

  get width(): number {
    return this.pdf.page.width - 2 * MARGIN
  }

  get bottom(): number {
    return this.pdf.page.height - MARGIN - FOOTER_HEIGHT + 10
  }

  /** `footer` gives the left end of each page's last line. */
  section(name: string, runningHead: string, footer: Text, draw: () => void): void {
    this.pdf.addPage()
    this.y = MARGIN
    this.runningHead = runningHead
    draw()
    const { start, count } = this.pdf.bufferedPageRange()
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(start + page)
      const y = this.bottom + 10
      const small = { size: 7, colour: MUTED }
      this.write({ ...small, maxLines: 2, ...footer }, this.left, y, this.width - 120)
      this.write({ ...small, text: `${name} · page ${page + 1} of ${count}`, align: 'right' }, this.left, y, this.width)
    }
    this.pdf.flushPages()
  }

  /** Turns the page unless this much still fits on it, and says whether it did. */
  reserve(height: number): boolean {
    if (this.y + height <= this.bottom) return false
    this.pdf.addPage()
    this.y = MARGIN
    this.paragraph({ text: this.runningHead, size: 10, bold: true, maxLines: 1 }, 8)
    return true
  }

  paragraph(text: Text, gapBelow: number): void {
    const height = this.measure(text, this.width)
    this.reserve(height)
    this.write(text, this.left, this.y, this.width)
    this.y += height + gapBelow
  }

  measure(text: Text, width: number): number {
    if (text.text === '') return 0
    const content = this.prepare(text)
    const oneLine = !content.includes('\n') && this.pdf.widthOfString(content) <= width
    const height = oneLine ? this.pdf.currentLineHeight(true) : this.pdf.heightOfString(content, { width })
    return Math.min(height, tallest(text))
  }

  textWidth(text: Text): number {
    return this.pdf.widthOfString(this.prepare(text))
  }

  write(text: Text, x: number, y: number, width: number): void {
    const content = this.prepare(text)
    if (!canPrint(this.fonts, content)) this.unprintable.add(content)
    this.pdf.fillColor(text.colour ?? INK)
    const spare = content.includes('\n') ? -1 : width - this.pdf.widthOfString(content)
    // Most texts fit on a line, and looking for breaks in them would take much of the time.
    if (spare >= 0) this.pdf.text(content, x + spare * ALIGNMENTS[text.align ?? 'left'], y, { lineBreak: false })
    else this.pdf.text(content, x, y, { width, height: tallest(text) + 1, ellipsis: true, align: text.align })
  }

  /** Centres a few characters, such as a stop's number, on a point. */
  label(text: Text & { size: number }, x: number, y: number): void {
    this.write({ ...text, align: 'center', maxLines: 1 }, x - 30, y - (text.size * LINE_HEIGHT) / 2, 60)
  }

  rule(y: number, colour = RULE, thickness = 0.5): void {
    this.pdf
      .moveTo(this.left, y)
      .lineTo(this.left + this.width, y)
      .lineWidth(thickness)
      .stroke(colour)
  }

  async finish(): Promise<Uint8Array> {
    this.pdf.end()
    return new Uint8Array(await buffer(this.pdf))
  }

  private prepare({ text, size = 8.5, bold }: Text): string {
    this.pdf.font(bold ? 'bold' : 'regular').fontSize(size)
    return withoutControls(text.slice(0, 4000))
      .normalize()
      .replace(/\s*[\r\n]\s*/g, '\n')
      .replaceAll('\t', ' ')
  }
}

function tallest({ size = 8.5, maxLines = 12 }: Text): number {
  return maxLines * size * LINE_HEIGHT
}
