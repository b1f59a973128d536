<script setup lang="ts">
import { watch } from 'vue'
import type { RoadClosure } from '../../model/roads'
import type { Point } from '../../model/site'
import { token, useCanvasLayer } from '../map/canvas-layer'
import { useMap } from '../map/use-map'
import { mapTool } from '../store'
import ClosingTool from './ClosingTool.vue'
import { CLOSING_TOOL, soughtClosure } from './closures'
import { closedStretches, crop, roads } from './road-state'
import { strokeLine } from './stroke-line'

const STREET_ZOOM = 16
const SIGN_RADIUS = 8

const { map, toLatLng } = useMap()

/** As on the road: a bar bans everyone, and a ring bans what it pictures. */
function drawSign(context: CanvasRenderingContext2D, { x, y }: Point, closedTo: RoadClosure['closedTo']): void {
  const red = '#cf2a1f'
  const disc = (colour: string, radius: number, across = 0, down = 0): void => {
    context.fillStyle = colour
    context.beginPath()
    context.arc(x + across, y + down, radius, 0, 2 * Math.PI)
    context.fill()
  }
  disc('#fff', SIGN_RADIUS + 2)
  disc(red, SIGN_RADIUS + 1)
  if (closedTo === 'everyone') {
    context.fillStyle = '#fff'
    context.fillRect(x - 6, y - 1.5, 12, 3)
  } else {
    disc('#fff', SIGN_RADIUS - 1)
    disc('#1b232d', 1.5, 1, 3)
    context.fillRect(x - 2.5, y - 3.5, 7, 5)
    context.fillRect(x - 5.5, y + 0.5, 4, 1)
  }
}

useCanvasLayer(map, 'overlayPane', (context, toPixel) => {
  for (const { id, at, closedTo } of roads.value?.closures ?? []) {
    const stretch = closedStretches.value.get(id)
    if (stretch)
      strokeLine(context, stretch.line.map(toPixel), token('--danger'), 4, closedTo === 'trailers' ? [1, 7] : [])
    drawSign(context, toPixel(stretch?.at ?? at), closedTo)
  }
})

watch(soughtClosure, (closure) => {
  if (closure) map.setView(toLatLng(closure.at), Math.max(map.getZoom(), STREET_ZOOM), { animate: false })
  soughtClosure.value = undefined
})
watch(crop, (now) => {
  if (!now && mapTool.value === CLOSING_TOOL) mapTool.value = null
})
</script>

<template>
  <ClosingTool v-if="mapTool === CLOSING_TOOL && crop" :crop />
</template>
