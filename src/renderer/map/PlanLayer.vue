<script setup lang="ts">
import type { LeafletMouseEvent } from 'leaflet'
import { computed, onBeforeUnmount, ref, shallowRef } from 'vue'
import type { ProblemDraft } from '../../model/problem'
import type { PlanReport } from '../../model/report'
import type { LegLines } from '../../model/roads'
import type { Point, Site } from '../../model/site'
import { pixelProjection, useCanvasLayer } from './canvas-layer'
import { drawRoutes, routeAt, type RouteScene } from './draw-routes'
import { drawSites } from './draw-sites'
import SiteTip from './SiteTip.vue'
import { useMap } from './use-map'

const props = defineProps<{
  problem: ProblemDraft
  report?: PlanReport | null
  legLines?: LegLines
  selectedIds?: ReadonlySet<string>
  selectedRouteNumber?: number | null
  flaggedIds?: Iterable<string>
}>()
const emit = defineEmits<{
  pickSite: [site: Site, adding: boolean]
  /** A click on no site; `routeNumber` is that of a route under it. */
  pickPoint: [point: Point, routeNumber: number | null]
}>()

const { map, siteAt, toPoint } = useMap()
const routeScene = computed<RouteScene>(() => ({
  routes: props.report?.routes ?? [],
  legLines: props.legLines,
  parkings: props.problem.parkings,
  selectedNumber: props.selectedRouteNumber ?? null,
}))
const selectedRoute = computed(() => props.report?.routes.find(({ number }) => number === props.selectedRouteNumber))

// Names drawn before the font has loaded would stay in the fallback.
const fontsLoaded = ref(false)
void document.fonts.ready.then(() => (fontsLoaded.value = true))

useCanvasLayer(map, 'routes', (context, toPixel) => drawRoutes(context, toPixel, routeScene.value))
useCanvasLayer(map, 'sites', (context, toPixel) => {
  void fontsLoaded.value
  drawSites(context, toPixel, { ...props, selectedRoute: selectedRoute.value })
})

const hovered = shallowRef<{ id: string; at: Point; room: Point }>()

function hover(event?: LeafletMouseEvent): void {
  const site = event?.originalEvent.buttons === 0 ? siteAt(event.containerPoint) : undefined
  if (site?.id === hovered.value?.id) return
  hovered.value = site && { id: site.id, at: pixelProjection(map)(site), room: map.getSize() }
  map.getContainer().classList.toggle('over-site', site !== undefined)
}

function click({ containerPoint, latlng, originalEvent }: LeafletMouseEvent): void {
  const site = siteAt(containerPoint)
  if (site) return emit('pickSite', site, originalEvent.shiftKey || originalEvent.ctrlKey || originalEvent.metaKey)
  emit('pickPoint', toPoint(latlng), routeAt(containerPoint, pixelProjection(map), routeScene.value)?.number ?? null)
}

const handlers = { click, mousemove: hover, mouseout: () => hover(), movestart: () => hover() }
map.on(handlers)
onBeforeUnmount(() => map.off(handlers))
</script>

<template>
  <SiteTip v-if="hovered" v-bind="{ ...hovered, problem, report }" />
</template>
