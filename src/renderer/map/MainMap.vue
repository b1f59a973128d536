<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { allSites } from '../../model/problem'
import type { Point, Site } from '../../model/site'
import { mapLayers, mapTools } from '../shell/slots'
import {
  legLines,
  mapCentre,
  mapTool,
  onlySelected,
  problem,
  projectEpoch,
  report,
  selectedRouteNumber,
  selectedSiteIds,
  selectRoute,
  selectSites,
  toggleSite,
} from '../store'
import GroundLayer from './GroundLayer.vue'
import MapControls from './MapControls.vue'
import MapFrame from './MapFrame.vue'
import MapLegend from './MapLegend.vue'
import PlanLayer from './PlanLayer.vue'
import { toLatLng, toPoint } from './use-map'

const frame = useTemplateRef('frame')

watch(
  () => frame.value?.context?.map,
  (map) => {
    if (!map) return
    const follow = (): Point => (mapCentre.value = toPoint(map.wrapLatLng(map.getCenter())))
    map.on('moveend', follow)
    follow()
  },
)

function pickSite({ id }: Site, adding: boolean): void {
  if (mapTool.value) return
  if (adding) toggleSite(id)
  else selectSites([id])
}

function pickPoint(_: Point, routeNumber: number | null): void {
  if (!mapTool.value) selectRoute(routeNumber)
}

function anyInView(points: Point[]): boolean {
  const view = frame.value?.context?.map.getBounds()
  return points.some((point) => view?.contains(toLatLng(point)))
}

// What is selected elsewhere comes into view, but the map never moves while some of it is already there.
watch(
  () => onlySelected.value?.site,
  (site) => {
    if (site && !anyInView([site])) frame.value?.context?.map.panTo(toLatLng(site), { animate: false })
  },
)
watch(selectedRouteNumber, (selected) => {
  const stops = report.value?.routes.find(({ number }) => number === selected)?.visits.map(({ site }) => site)
  if (stops && selectedSiteIds.value.size === 0 && !anyInView(stops.slice(0, -1))) frame.value?.context?.fit(stops)
})

// An import, or its undoing, brings mostly other sites than before, and they may lie anywhere.
watch(
  problem,
  (now, before) => {
    if (now.customers === before.customers) return
    const known = new Set(allSites(before).map(({ x, y }) => x + y))
    const all = allSites(now)
    const fresh = all.filter(({ x, y }) => !known.has(x + y)).length
    if (fresh > 1 && fresh > all.length / 2) frame.value?.context?.fit(all)
  },
  { flush: 'post' },
)
</script>

<template>
  <MapFrame ref="frame" :key="`${projectEpoch} ${problem.coordinates}`" :problem label="Map">
    <GroundLayer :planar="problem.coordinates === 'planar'" />
    <PlanLayer
      :problem
      :report
      :leg-lines
      :selected-ids="selectedSiteIds"
      :selected-route-number
      @pick-site="pickSite"
      @pick-point="pickPoint"
    />
    <MapLegend />
    <component :is="layer" v-for="(layer, index) in mapLayers" :key="index" />
    <MapControls>
      <component :is="tool" v-for="(tool, index) in mapTools" :key="index" />
    </MapControls>
  </MapFrame>
</template>
