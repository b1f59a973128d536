<script setup lang="ts">
import { computed } from 'vue'
import { hasCosts } from '../../model/fleet'
import { formatDuration } from '../../model/time'
import { countOf } from '../../model/wording'
import { plan, problem, report, selectSites, showDistance } from '../store'
import { UiButton } from '../ui'
import ChoiceDialog from './ChoiceDialog.vue'
import { showCost } from './figures'
import PlanFaults from './PlanFaults.vue'
import RouteFooter from './RouteFooter.vue'
import RouteList from './RouteList.vue'
import { question } from './row-actions'

const counts = computed(() => {
  const { trucks = 0, trailers = 0, unhitchings = 0 } = report.value ?? {}
  return [countOf(trucks, 'truck'), countOf(trailers, 'trailer'), countOf(unhitchings, 'unhitching')].join(' · ')
})
</script>

<template>
  <template v-if="report">
    <div class="totals" role="group" aria-label="Totals">
      <p class="row">
        <strong class="distance num">{{ showDistance(report.distance) }}</strong>
        <span class="num">{{ formatDuration(report.minutes) }}</span>
        <span v-if="hasCosts(problem.fleet)" class="num">{{ showCost(report.cost, problem) }}</span>
      </p>
      <p class="row">
        <span class="hint grow">{{ counts }}</span>
        <UiButton
          v-if="report.unassigned.length > 0"
          small
          variant="danger"
          @click="selectSites([report.unassigned[0].id])"
        >
          {{ report.unassigned.length }} left out
        </UiButton>
      </p>
    </div>
    <PlanFaults />
    <RouteList />
    <RouteFooter />
    <ChoiceDialog v-if="question" v-bind="question" @close="question = undefined" />
  </template>
  <p v-else class="empty">
    {{
      plan ? 'The routes show again once there is a depot.' : 'No plan yet. Press Solve, and the routes appear here.'
    }}
  </p>
</template>

<style scoped>
.totals {
  flex: none;
  padding: var(--space-2) var(--space-3);
}
.totals p:first-child {
  align-items: baseline;
  flex-wrap: wrap;
  gap: 0 var(--space-3);
}
.distance {
  font-size: var(--font-large);
}
</style>
