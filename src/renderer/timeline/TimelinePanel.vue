<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Activity, RouteReport } from '../../model/report'
import { formatClock, formatDuration } from '../../model/time'
import { report, selectedRouteNumber, selectedSiteIds, selectRoute, selectSites } from '../store'
import { RouteBadge, UiVirtualList } from '../ui'
import { stepByKey } from '../ui/choices'
import { useSize } from '../ui/use-size'
import { activityAt, describeActivity, timeScale } from './time-scale'
import TimelineBars from './TimelineBars.vue'

const KEY = [
  { kind: 'drive', label: 'Driving', path: 'M0 4h14v6H0z' },
  { kind: 'serve', label: 'Service', path: 'M3 1h8v12H3z' },
  { kind: 'wait', label: 'Waiting', path: 'M0 3h14v8H0z' },
  { kind: 'break', label: 'Break', path: 'M1.5 1.5h11v11h-11z' },
  { kind: 'parked', label: 'Trailer parked', path: 'M0 4h2v6h10V4h2v9H0z' },
]
const REACH_PIXELS = 4

const axis = useTemplateRef('axis')
const list = useTemplateRef<{ scrollToIndex(index: number): void }>('list')
const axisSize = useSize(axis)
const routes = computed(() => report.value?.routes ?? [])
const scale = computed(() => timeScale(routes.value, axisSize.width))
const selectedIndex = computed(() => routes.value.findIndex(({ number }) => number === selectedRouteNumber.value))
const pointed = ref<string>()

const servings = computed(
  () => routes.value[selectedIndex.value]?.activities.filter(({ kind }) => kind === 'serve') ?? [],
)
const servingIndex = computed(() => servings.value.findIndex(({ site }) => selectedSiteIds.value.has(site.id)))
const caption = computed(
  () => pointed.value ?? (servingIndex.value < 0 ? '' : describeActivity(servings.value[servingIndex.value])),
)

watch(selectedIndex, (index) => list.value?.scrollToIndex(index))

function activityUnder({ clientX }: MouseEvent, route: RouteReport): Activity | undefined {
  const { toMinutes } = scale.value
  const pixel = clientX - (axis.value?.getBoundingClientRect().left ?? 0)
  return activityAt(route, toMinutes(pixel), toMinutes(REACH_PIXELS) - toMinutes(0))
}

function point(event: MouseEvent, route: RouteReport): void {
  const activity = activityUnder(event, route)
  pointed.value = activity && describeActivity(activity)
}

function pick(event: MouseEvent, route: RouteReport): void {
  const activity = activityUnder(event, route)
  if (activity && activity.kind !== 'drive' && activity.kind !== 'break') selectSites([activity.site.id])
  else selectRoute(route.number)
}

/** Up and down go through the routes, left and right through the stops of one. */
function step(event: KeyboardEvent): void {
  const sideways = event.key === 'ArrowLeft' || event.key === 'ArrowRight'
  const next = sideways
    ? stepByKey(event.key, servingIndex.value, servings.value.length)
    : stepByKey(event.key, selectedIndex.value, routes.value.length)
  if (next === undefined || Number.isNaN(next)) return
  event.preventDefault()
  if (sideways) selectSites([servings.value[next].site.id])
  else selectRoute(routes.value[next].number)
}
</script>

<template>
  <p v-if="routes.length === 0" class="empty">The timeline shows each route's day once there is a plan.</p>
  <div v-show="routes.length > 0" class="timeline">
    <div class="line head" aria-hidden="true">
      <span />
      <div ref="axis" class="axis hint num">
        <span v-for="tick in scale.ticks" :key="tick" :style="{ left: `${scale.toPixel(tick)}px` }">
          {{ formatClock(tick) }}
        </span>
      </div>
    </div>
    <UiVirtualList
      ref="list"
      v-slot="{ item: route, index }"
      class="routes"
      role="listbox"
      aria-label="Timeline of the routes"
      tabindex="0"
      :aria-activedescendant="selectedIndex < 0 ? undefined : `timeline-route-${selectedIndex}`"
      :items="routes"
      :row-height="24"
      @keydown="step"
      @mouseleave="pointed = undefined"
    >
      <div
        :id="`timeline-route-${index}`"
        class="line"
        role="option"
        :aria-selected="index === selectedIndex"
        @mousemove="point($event, route)"
        @click="pick($event, route)"
      >
        <span class="visually-hidden"
          >{{ formatClock(route.departure) }} to {{ formatClock(route.arrival) }}, route</span
        >
        <RouteBadge class="badge" :number="route.number" />
        <TimelineBars :route :scale />
        <span class="length row hint num" :title="route.violations.map(({ message }) => message).join('\n')">
          <CircleAlert
            v-if="route.violations.length > 0"
            :size="13"
            role="img"
            aria-hidden="false"
            aria-label="Breaks a rule"
          />
          {{ formatDuration(route.minutes) }}
        </span>
      </div>
    </UiVirtualList>
    <div class="foot row hint">
      <span v-if="caption" class="caption truncate" aria-live="polite">{{ caption }}</span>
      <template v-else>
        <span v-for="{ kind, label, path } in KEY" :key="kind" class="key row">
          <svg width="14" height="14" aria-hidden="true"><path :class="`timeline-${kind}`" :d="path" /></svg>
          {{ label }}
        </span>
      </template>
    </div>
  </div>
</template>

<style scoped>
.timeline {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}
.line {
  display: grid;
  grid-template-columns: 52px minmax(0, 1fr) 86px;
  align-items: center;
}
/* Both keep room for the scroll bar, so that the axis lies exactly over the bars. */
.head,
.routes {
  scrollbar-gutter: stable;
}
.head {
  flex: none;
  overflow: hidden;
}
.axis {
  position: relative;
  height: 20px;
  font-size: 11px;
}
.axis span {
  position: absolute;
  bottom: 1px;
  translate: -50%;
}
[role='option'] {
  cursor: pointer;
}
[role='option']:hover {
  background: var(--surface-2);
}
[role='option'][aria-selected='true'] {
  background: var(--accent-soft);
}
.badge {
  justify-self: center;
}
.length {
  justify-content: flex-end;
  gap: 3px;
  padding-right: var(--space-1);
}
.length svg {
  color: var(--danger);
}
.foot {
  flex: none;
  gap: var(--space-3);
  height: 24px;
  padding: 0 var(--space-3);
  border-top: 1px solid var(--border);
}
.caption {
  color: var(--text);
}
.key {
  gap: var(--space-1);
  font-size: 11px;
}
</style>
