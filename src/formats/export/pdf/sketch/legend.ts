import type { MessageCode } from '../../../../messages/finding'
import { OSM_CREDIT } from '../../../../model/roads'
import type { Point } from '../../../../model/site'
import type { DrawnLeg, PlanSheets } from '../../plan-sheets'
import { drawCross, drawPlaceMarker } from '../markers'
import { INK, MUTED, type Paper } from '../paper'
import { strokeLine } from './map-frame'

const LINE_HEIGHT = 12

interface Entry {
  text: string
  width: number
  draw?(middle: Point): void
}

/** Under a sketch, on as many lines as the language needs. */
export function drawLegend(
  paper: Paper,
  sheets: PlanSheets,
  legs: DrawnLeg[],
  shows: { parking?: boolean; leftOut?: boolean },
): void {
  const entry = (code: MessageCode, width: number, draw: Entry['draw']): Entry => ({
    text: paper.words.t(code),
    width,
    draw,
  })
  const line = (coupled: boolean) => (middle: Point) =>
    strokeLine(
      paper,
      [-8, 8].map((side) => ({ ...middle, x: middle.x + side })),
      coupled,
      INK,
      0.9,
    )
  const north = ({ x, y }: Point): void =>
    void paper.pdf.polygon([x, y - 5], [x + 3.5, y + 4.5], [x, y + 2.2], [x - 3.5, y + 4.5]).fill(INK)
  const entries: (Entry | false | undefined)[] = [
    entry('common.depot', 9, (middle) => drawPlaceMarker(paper, 'depot', middle, 4.5)),
    legs.some(({ visit }) => visit.coupled) && entry('sheet.legend.coupled', 18, line(true)),
    legs.some(({ visit }) => !visit.coupled) && entry('sheet.legend.solo', 18, line(false)),
    shows.parking && entry('sheet.legend.parking', 9, (middle) => drawPlaceMarker(paper, 'parking', middle, 4.5)),
    shows.leftOut && entry('sheet.leftOut', 8, (middle) => drawCross(paper, middle)),
    sheets.problem.coordinates === 'geographic' && entry('sheet.legend.north', 8, north),
    (sheets.followsRoads || sheets.tileAt) && sheets.isOsmMap && { text: OSM_CREDIT, width: 0 },
  ]
  let x = paper.left
  paper.y += 3
  for (const { text, width, draw } of entries.filter((each) => !!each)) {
    const caption = { text, size: 7, colour: MUTED }
    const room = width + 4 + paper.textWidth(caption)
    if (x + room > paper.left + paper.width) [x, paper.y] = [paper.left, paper.y + LINE_HEIGHT]
    if (!draw) x = paper.left + paper.width - room
    draw?.({ x: x + width / 2, y: paper.y + LINE_HEIGHT / 2 })
    paper.write(caption, x + width + 4, paper.y + 1.8, paper.width)
    x += room + 10
  }
  paper.y += LINE_HEIGHT + 4
}
