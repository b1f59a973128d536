<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import { allSites } from '../../model/problem'
import { OSM_CREDIT } from '../../model/roads'
import { useCanvasLayer, type ToPixel } from '../map/canvas-layer'
import { useMap } from '../map/use-map'
import { isDark, problem, selectedRouteNumber } from '../store'
import { BasemapTiles } from './basemap-tiles'
import { drawLabels, placeLabels } from './draw-labels'
import { onlineTiles, OnlineTileLayer, tileAddress, tileFault } from './online-tiles'
import { crop } from './road-state'

const { map } = useMap()
const online = computed(() => onlineTiles.value === 'on' && problem.value.coordinates === 'geographic')
// The extract stands in whenever the tile server does not answer.
const offline = computed(() => !online.value || tileFault.value !== undefined)
const tiles = computed(() => (crop.value && offline.value ? new BasemapTiles(crop.value, isDark.value) : undefined))

function drawNames(context: CanvasRenderingContext2D, toPixel: ToPixel, ofLines: boolean): void {
  if (!tiles.value) return
  const { x: width, y: height } = map.getSize()
  const markers = allSites(problem.value)
    .map(toPixel)
    .filter(({ x, y }) => x > 0 && y > 0 && x < width && y < height)
  const placed = placeLabels(context, tiles.value.labels(map), markers)
  drawLabels(
    context,
    placed.filter(({ along }) => Boolean(along) === ofLines),
    isDark.value,
  )
}

useCanvasLayer(map, 'tilePane', (context, toPixel) => {
  tiles.value?.draw(context, map)
  // The names of a selected route's stops are written over those of places.
  context.globalAlpha = selectedRouteNumber.value === null ? 1 : 0.3
  drawNames(context, toPixel, false)
})
// Street names lie over the routes, since the streets that a route takes are the ones worth reading.
useCanvasLayer(map, 'overlayPane', (context, toPixel) => drawNames(context, toPixel, true))

watchEffect((onCleanup) => {
  if (!online.value) return
  const layer = new OnlineTileLayer(tileAddress.value).addTo(map)
  onCleanup(() => layer.remove())
})

watchEffect((onCleanup) => {
  if (!crop.value && !online.value) return
  map.attributionControl.addAttribution(OSM_CREDIT)
  onCleanup(() => map.attributionControl.removeAttribution(OSM_CREDIT))
})
</script>

<template><slot /></template>

<style>
.online-tiles {
  filter: saturate(0.45) contrast(0.85) brightness(1.08);
}
:root[data-theme='dark'] .online-tiles {
  filter: invert(1) hue-rotate(180deg) saturate(0.3) contrast(0.8) brightness(0.9);
}
</style>
