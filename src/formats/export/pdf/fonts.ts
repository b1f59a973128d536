import regularPath from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?asset'
import boldPath from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?asset'
import { create, type Font } from 'fontkit'
import { readFileSync } from 'node:fs'

export interface Fonts {
  regular: Font
  bold: Font
}

export function openFonts(): Fonts {
  return { regular: openFont(regularPath), bold: openFont(boldPath) }
}

/** Inter's contextual alternates would print "3x4" as "3×4" and "->" as an arrow, and they are slow to look up. */
function openFont(path: string): Font {
  const font = create(readFileSync(path)) as Font
  const layout = font.layout.bind(font)
  font.layout = (text) => layout(text, { calt: false, ccmp: false })
  return font
}

export function canPrint({ regular }: Fonts, text: string): boolean {
  return [...text].every((character) => character <= '~' || regular.hasGlyphForCodePoint(character.codePointAt(0) ?? 0))
}
