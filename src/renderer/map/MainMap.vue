<script setup lang="ts">
import { Maximize2, Minimize2 } from '@lucide/vue'
import L from 'leaflet'
import { useTemplateRef, watch } from 'vue'
import { activeCustomers, allSites, depotsOf } from '../../model/problem'
import type { Point, Site } from '../../model/site'
import MapSearch from '../addresses/MapSearch.vue'
import DragStops from '../map-editing/DragStops.vue'
import EditButtons from '../map-editing/EditButtons.vue'
import EditLayer from '../map-editing/EditLayer.vue'
import BasemapLayer from '../roads/BasemapLayer.vue'
import ClosingButton from '../roads/ClosingButton.vue'
import ClosureLayer from '../roads/ClosureLayer.vue'
import StoppingPointLayer from '../roads/StoppingPointLayer.vue'
import {
  hiddenRoutes,
  legLines,
  mapOnly,
  mapCentre,
  mapTool,
  onlySelected,
  problem,
  projectEpoch,
  report,
  roadTables,
  selectedRouteNumber,
  selectedSiteIds,
  selectRoute,
  selectSites,
  toggleSite,
} from '../store'
import { UiButton } from '../ui'
import { t } from '../words'
import GroundLayer from './GroundLayer.vue'
import MapControls from './MapControls.vue'
import MapFrame from './MapFrame.vue'
import MapLayersButton from './MapLayersButton.vue'
import MapLegend from './MapLegend.vue'
import PlanLayer from './PlanLayer.vue'
import { toLatLng, toPoint } from './use-map'

const READABLE_ZOOM_STEPS = 0.75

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

/** Today's work. A far parking place that no route uses, or a customer with no order, would only shrink it. */
function extent(): Point[] {
  const shown = report.value?.routes.filter(({ number }) => !hiddenRoutes.value.has(number)) ?? []
  const visited = shown.flatMap(({ visits }) => visits.map(({ site }) => site))
  if (visited.length > 0 && hiddenRoutes.value.size > 0) return visited
  const customers = activeCustomers(problem.value)
  return customers.length > 0 ? [...depotsOf(problem.value), ...customers, ...visited] : allSites(problem.value)
}

function pickSite({ id }: Site, adding: boolean): void {
  if (mapTool.value) return
  if (adding) toggleSite(id)
  else selectSites([id])
}

let pickedOnMap: number | null = null

function pickPoint(_: Point, routeNumber: number | null): void {
  if (!mapTool.value) selectRoute((pickedOnMap = routeNumber))
}

watch(
  () => onlySelected.value?.site,
  (site) => {
    const map = frame.value?.context?.map
    if (site && map && !map.getBounds().contains(toLatLng(site))) map.panTo(toLatLng(site), { animate: false })
  },
)

// A route that is chosen in a list comes into view at a size that can be read. A click on the map never moves it.
watch(selectedRouteNumber, (selected) => {
  const context = frame.value?.context
  const stops = report.value?.routes.find(({ number }) => number === selected)?.visits.map(({ site }) => site)
  const fromList = selected !== pickedOnMap && selectedSiteIds.value.size === 0
  pickedOnMap = null
  if (!context || !stops || !fromList) return
  const { map, fit } = context
  const bounds = L.latLngBounds(stops.map(toLatLng))
  if (!map.getBounds().contains(bounds) || map.getBoundsZoom(bounds) - map.getZoom() > READABLE_ZOOM_STEPS) fit(stops)
})

// An import, or its undoing, brings mostly other sites than before, and they may lie anywhere.
watch(
  problem,
  (now, before) => {
    if (now.customers === before.customers) return
    const known = new Set(allSites(before).map(({ x, y }) => x + y))
    const all = allSites(now)
    const fresh = all.filter(({ x, y }) => !known.has(x + y)).length
    const isFirstFound = fresh === 1 && known.size === 0 && before.unplaced !== undefined
    if (isFirstFound || (fresh > 1 && fresh > all.length / 2)) frame.value?.context?.fit()
  },
  { flush: 'post' },
)
</script>

<template>
  <MapFrame ref="frame" :key="`${projectEpoch} ${problem.coordinates}`" :problem :extent :label="t('map.title')">
    <GroundLayer :planar="problem.coordinates === 'planar'" :has-basemap="roadTables !== undefined" />
    <PlanLayer
      v-slot="{ routeUnder }"
      :problem
      :report
      :leg-lines
      :selected-ids="selectedSiteIds"
      :selected-route-number
      :hidden-routes
      @pick-site="pickSite"
      @pick-point="pickPoint"
      ><DragStops :route-under
    /></PlanLayer>
    <MapLegend />
    <EditLayer />
    <BasemapLayer />
    <ClosureLayer />
    <MapSearch />
    <StoppingPointLayer />
    <MapControls :focus="onlySelected?.site">
      <template #view>
        <UiButton
          variant="quiet"
          :icon="mapOnly ? Minimize2 : Maximize2"
          :label="t(mapOnly ? 'map.unfoldPanels' : 'map.foldPanels')"
          @click="mapOnly = !mapOnly"
        />
        <MapLayersButton />
      </template>
      <EditButtons />
      <ClosingButton />
    </MapControls>
  </MapFrame>
</template>
