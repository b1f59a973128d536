<script setup lang="ts">
import { computed } from 'vue'
import { preference, problem, report } from '../store'
import MarkerIcon from './MarkerIcon.vue'
import type { MarkerKind } from './markers'

const shown = preference<'open' | 'closed'>('legend', 'open')

const markers = computed(() => {
  const entries: { kind: MarkerKind; label: string; box?: number; hidden?: boolean }[] = [
    { kind: 'depot', label: 'Depot', box: 22 },
    { kind: 'access', label: 'Trailer access' },
    { kind: 'no-access', label: 'No trailer access' },
    { kind: 'parking', label: 'Parking place', hidden: problem.value.parkings.length === 0 },
    { kind: 'parked', label: 'Trailer parked', hidden: !report.value },
    { kind: 'access-left-out', label: 'Left out', hidden: !report.value?.unassigned.length },
    { kind: 'broken', label: 'Rule broken', box: 26, hidden: report.value?.valid !== false },
  ]
  return entries.filter(({ hidden }) => !hidden)
})
</script>

<template>
  <details
    class="legend floating"
    :open="shown === 'open'"
    @toggle="shown = $event.newState === 'open' ? 'open' : 'closed'"
  >
    <summary class="muted">Legend</summary>
    <p v-for="{ kind, label, box } in markers" :key="kind" class="row"><MarkerIcon :kind :box />{{ label }}</p>
    <template v-if="report">
      <p class="row"><span class="leg coupled" />With trailer</p>
      <p class="row"><span class="leg" />Truck alone</p>
    </template>
  </details>
</template>

<style scoped>
.legend {
  position: absolute;
  bottom: var(--space-2);
  left: var(--space-2);
  padding: 3px var(--space-2);
  box-shadow: none;
  font-size: 11px;
}
.row {
  gap: 6px;
  height: 17px;
}
.leg {
  width: 16px;
  border-top: 1.5px dashed var(--text-muted);
}
.coupled {
  border-top: 3.5px solid var(--text-muted);
}
</style>
