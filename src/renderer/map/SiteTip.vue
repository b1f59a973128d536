<script setup lang="ts">
import { computed } from 'vue'
import { formatLoad } from '../../model/load'
import type { ProblemDraft } from '../../model/problem'
import type { PlanReport } from '../../model/report'
import { siteReference, type Point } from '../../model/site'
import { indexSites } from '../../model/site-index'
import { formatWindow } from '../../model/time'
import { placeInPlan } from '../customers/place-in-plan'

/** `at` is the marker's place and `room` the size of the map, in pixels. */
const props = defineProps<{ id: string; at: Point; room: Point; problem: ProblemDraft; report?: PlanReport | null }>()

const GAP = 14
const found = computed(() => indexSites(props.problem).get(props.id))
const place = computed(() => placeInPlan(props.id, props.report))

const facts = computed(() => {
  if (found.value?.kind !== 'customer') return found.value?.kind === 'depot' ? 'Depot' : 'Parking place'
  const { demand, trailerAccess, window, skipped } = found.value.site
  const order = skipped ? 'No order today' : `Needs ${formatLoad(demand, props.problem.measures)}`
  return [order, trailerAccess ? 'Trailer access' : 'No trailer access', window && formatWindow(window)]
    .filter(Boolean)
    .join(' · ')
})

const position = computed(() => {
  const { at, room } = props
  return {
    ...(at.x < room.x / 2 ? { left: `${at.x + GAP}px` } : { right: `${room.x - at.x + GAP}px` }),
    ...(at.y < room.y / 2 ? { top: `${at.y}px` } : { bottom: `${room.y - at.y}px` }),
  }
})
</script>

<template>
  <div v-if="found" class="tip floating" role="tooltip" :style="position">
    <strong>{{ siteReference(found.site) }}</strong>
    <p class="muted">{{ facts }}</p>
    <p v-for="line in place.facts" :key="line">{{ line }}</p>
    <p v-for="line in place.faults" :key="line" class="fault">{{ line }}</p>
  </div>
</template>

<style scoped>
.tip {
  position: absolute;
  z-index: 2;
  max-width: 300px;
  padding: 6px 10px;
  font-size: var(--font-small);
  overflow-wrap: anywhere;
  pointer-events: none;
}
.fault {
  color: var(--danger);
}
</style>
