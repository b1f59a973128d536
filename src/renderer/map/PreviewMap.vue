<script setup lang="ts">
import type { ProblemDraft } from '../../model/problem'
import type { PlanReport } from '../../model/report'
import type { Point, Site } from '../../model/site'
import MapFrame from './MapFrame.vue'

defineProps<{ problem: ProblemDraft; report?: PlanReport | null; flaggedIds?: Iterable<string> }>()
defineEmits<{ pickSite: [site: Site]; pickPoint: [point: Point] }>()
</script>

<template>
  <MapFrame :key="problem.coordinates" :problem label="Preview map"><slot /></MapFrame>
</template>
