import { TILE_PIXELS, type BasemapTile } from '../../model/basemap'
import { SHAPE_STYLES, type LineStyle } from './basemap-style'

const WIDENING_PER_ZOOM = 1.5
const EDGED_FROM_PIXELS = 1.6

export function drawTile({ layers }: BasemapTile, zoom: number, dark: boolean): HTMLCanvasElement {
  const canvas = document.createElement('canvas')
  canvas.width = canvas.height = Math.round(TILE_PIXELS * devicePixelRatio)
  const context = canvas.getContext('2d')!
  context.scale(canvas.width / TILE_PIXELS, canvas.width / TILE_PIXELS)
  context.lineJoin = 'round'
  const shade = dark ? 1 : 0
  const widthOf = ({ width, least }: LineStyle): number => Math.max(least, width * WIDENING_PER_ZOOM ** (zoom - 14))
  const stroke = (path: Path2D, colour: string, width: number, dash: number[] = []): void => {
    Object.assign(context, { strokeStyle: colour, lineWidth: width, lineCap: dash.length > 0 ? 'butt' : 'round' })
    context.setLineDash(dash)
    context.stroke(path)
  }

  // All edges go under all surfaces, so that roads flow into each other at junctions.
  const surfaces: (() => void)[] = []
  for (const { kind, paths } of layers) {
    const { colour, line } = SHAPE_STYLES[kind]!
    const path = tracePaths(paths)
    if (!line) {
      context.fillStyle = colour[shade]
      context.fill(path)
    } else if (!line.edge) {
      stroke(path, colour[shade], widthOf(line), line.dash)
    } else if (widthOf(line) < EDGED_FROM_PIXELS) {
      stroke(path, line.edge[shade], widthOf(line))
    } else {
      if (!dark) stroke(path, line.edge[shade], widthOf(line) + 1.3)
      surfaces.push(() => stroke(path, colour[shade], widthOf(line)))
    }
  }
  for (const drawSurface of surfaces) drawSurface()
  return canvas
}

function tracePaths(paths: Float32Array): Path2D {
  const path = new Path2D()
  for (let at = 0; at < paths.length;) {
    const end = at + 1 + 2 * paths[at]
    path.moveTo(paths[at + 1], paths[at + 2])
    for (at += 3; at < end; at += 2) path.lineTo(paths[at], paths[at + 1])
  }
  return path
}
