import L from 'leaflet'
import { feature } from 'topojson-client'
import type { GeometryCollection, Topology } from 'topojson-specification'

/** One closed line of a country, in the pixels of zoom 0. */
export interface Outline {
  bounds: L.Bounds
  xs: Float32Array
  ys: Float32Array
}

const ANTARCTICA = '010'
let loading: Promise<Outline[]> | undefined

/** Natural Earth's countries. They are large, so they load only once a geographic map is shown. */
export function loadOutlines(): Promise<Outline[]> {
  loading ??= import('world-atlas/countries-10m.json?raw').then(({ default: json }) => {
    const world = JSON.parse(json) as Topology<{ countries: GeometryCollection }>
    return feature(world, world.objects.countries).features.flatMap(({ id, geometry }) => {
      if (id === ANTARCTICA) return []
      if (geometry.type === 'Polygon') return geometry.coordinates.map(projectRing)
      return geometry.type === 'MultiPolygon' ? geometry.coordinates.flat().map(projectRing) : []
    })
  })
  return loading
}

function projectRing(ring: number[][]): Outline {
  const outline = { bounds: L.bounds([]), xs: new Float32Array(ring.length), ys: new Float32Array(ring.length) }
  let previous = ring[0][0]
  ring.forEach(([longitude, lat], index) => {
    // A ring that crosses the date line runs on past 180° rather than jump across the map.
    const lng = longitude + 360 * Math.round((previous - longitude) / 360)
    previous = lng
    const point = L.CRS.EPSG3857.latLngToPoint({ lat, lng }, 0)
    outline.xs[index] = point.x
    outline.ys[index] = point.y
    outline.bounds.extend(point)
  })
  // Such a ring belongs on the side where most of it lies.
  const worldWidth = L.CRS.EPSG3857.scale(0)
  const shift = -worldWidth * Math.floor(outline.bounds.getCenter().x / worldWidth)
  if (shift === 0) return outline
  const corners = [outline.bounds.getTopLeft(), outline.bounds.getBottomRight()].map((at) => at.add([shift, 0]))
  return { bounds: L.bounds(corners), xs: outline.xs.map((x) => x + shift), ys: outline.ys }
}

/** Adds the outlines in view to the context's path, leaving out detail finer than a pixel. */
export function traceOutlines(context: CanvasRenderingContext2D, map: L.Map, outlines: Outline[]): void {
  const scale = map.getZoomScale(map.getZoom(), 0)
  const view = map.getPixelBounds()
  const corner = view.getTopLeft()
  const viewAtZoomZero = L.bounds(corner.divideBy(scale), view.getBottomRight().divideBy(scale))
  for (const { xs, ys } of outlines.filter(({ bounds }) => bounds.intersects(viewAtZoomZero))) {
    let lastX = xs[0] * scale - corner.x
    let lastY = ys[0] * scale - corner.y
    context.moveTo(lastX, lastY)
    for (let index = 1; index < xs.length; index++) {
      const x = xs[index] * scale - corner.x
      const y = ys[index] * scale - corner.y
      if (index < xs.length - 1 && Math.abs(x - lastX) + Math.abs(y - lastY) < 2) continue
      context.lineTo(x, y)
      lastX = x
      lastY = y
    }
  }
}
