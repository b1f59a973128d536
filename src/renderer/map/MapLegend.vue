<script setup lang="ts">
import { computed } from 'vue'
import { leftTab, problem, report, roadsPending, travel } from '../store'
import MarkerIcon from './MarkerIcon.vue'
import type { MarkerKind } from './markers'

const markers = computed(() => {
  const entries: { kind: MarkerKind; label: string; box?: number; hidden?: boolean }[] = [
    { kind: 'depot', label: 'Depot', box: 22 },
    { kind: 'access', label: 'Trailer access' },
    { kind: 'no-access', label: 'No trailer access' },
    { kind: 'parking', label: 'Parking', hidden: problem.value.parkings.length === 0 },
    { kind: 'parked', label: 'Parked', hidden: !report.value },
    { kind: 'access-left-out', label: 'Left out', hidden: !report.value?.unassigned.length },
    { kind: 'broken', label: 'Rule broken', box: 26, hidden: report.value?.valid !== false },
  ]
  return entries.filter(({ hidden }) => !hidden)
})
</script>

<template>
  <div class="legend plate" role="group" aria-label="Legend">
    <template v-if="report">
      <span class="row"><span class="leg coupled" />With trailer</span>
      <span class="row"><span class="leg" />Truck alone</span>
    </template>
    <span v-for="{ kind, label, box } in markers" :key="kind" class="row"><MarkerIcon :kind :box />{{ label }}</span>
  </div>
  <p v-if="roadsPending" class="estimate plate" role="status">Working out road distances…</p>
  <button v-else-if="travel.source === 'estimate'" type="button" class="estimate plate" @click="leftTab = 'rules'">
    Distances are estimates: straight line × {{ problem.travel.detourFactor }}
  </button>
</template>

<style scoped>
.plate {
  position: absolute;
  left: var(--space-2);
  padding: 3px var(--space-2);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--surface) 92%, transparent);
  font-size: 11px;
}
.legend {
  top: var(--space-2);
  display: flex;
  flex-wrap: wrap;
  gap: 0 10px;
  max-width: calc(100% - 56px);
  pointer-events: none;
}
/* As low as the map's credit, so that the bar of the selection clears both. */
.estimate {
  bottom: 0;
  left: 0;
  padding-block: 0;
  border: 0;
  border-radius: 0 var(--radius) 0 0;
  color: var(--text-muted);
}
button {
  cursor: pointer;
}
.row {
  gap: 3px;
}
.leg {
  width: 14px;
  margin-right: 1px;
  border-top: 1.5px dashed var(--text-muted);
}
.coupled {
  border-top: 3.5px solid var(--text-muted);
}
</style>
