import type { Point } from '../../model/site'

export function strokeLine(
  context: CanvasRenderingContext2D,
  line: Point[],
  colour: string,
  width: number,
  dash: number[] = [],
): void {
  Object.assign(context, { strokeStyle: colour, lineWidth: width, lineCap: 'round', lineJoin: 'round' })
  context.setLineDash(dash)
  context.beginPath()
  for (const { x, y } of line) context.lineTo(x, y)
  context.stroke()
}
