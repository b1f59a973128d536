// Neighbours in these lists differ in lightness as well as hue, so they stay apart with any kind of colour blindness.
const ON_LIGHT = ['#0072b2', '#d98c00', '#00875f', '#b8509a', '#332288', '#2fa3d6', '#8c510a', '#8a9a1b', '#882255']
const ON_DARK = ['#56a8f0', '#f0b030', '#2fc79a', '#e58ccb', '#9d8ff5', '#a5e3f7', '#c98f55', '#d6dd62', '#f07f9c']

/** The colour of a route, by its number, as "#rrggbb". It is the same on screen and on paper. */
export function routeColour(number: number, dark = false): string {
  const palette = dark ? ON_DARK : ON_LIGHT
  return palette[Math.abs(number - 1) % palette.length]
}
