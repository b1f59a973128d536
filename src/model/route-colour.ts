// Hues after Okabe and Ito and after Paul Tol, whose palettes are made for colour-blind readers. With this many, some
// are still alike, so a route's number is always shown too.
const ON_LIGHT = ['#0072b2', '#d98c00', '#00875f', '#b8509a', '#332288', '#8c510a', '#2fa3d6', '#8a9a1b', '#882255']
const ON_DARK = ['#56a8f0', '#f0b030', '#2fc79a', '#e58ccb', '#9d8ff5', '#c98f55', '#a5e3f7', '#d6dd62', '#f07f9c']

/** The colour of a route, by its number, as "#rrggbb". It is the same on screen and on paper. */
export function routeColour(number: number, dark = false): string {
  const palette = dark ? ON_DARK : ON_LIGHT
  return palette[Math.abs(number - 1) % palette.length]
}
