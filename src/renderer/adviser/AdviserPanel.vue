<script setup lang="ts">
import { Lightbulb, Square } from '@lucide/vue'
import { computed } from 'vue'
import { activeCustomers } from '../../model/problem'
import { countOf } from '../../model/wording'
import { showCost } from '../routes/figures'
import { commitPlan, plan, problem, problemFaults, selectSites, solving } from '../store'
import { UiButton, UiNotice, UiProgress } from '../ui'
import {
  adviceIsOutdated,
  adviceNames,
  adviceRun,
  advise,
  advising,
  betterBase,
  openAdvice,
  stopAdvice,
} from './advice-state'

const MOST_SHOWN = 100

const closedCount = computed(() => activeCustomers(problem.value).filter(({ trailerAccess }) => !trailerAccess).length)
const hindrance = computed(() => {
  if (problemFaults.value.length > 0) return problemFaults.value[0].message
  if (problem.value.fleet.trailers.every(({ count }) => count === 0))
    return 'The fleet has no trailer, so access changes nothing.'
  return closedCount.value === 0 ? 'Every customer has trailer access already.' : undefined
})
const advice = computed(() => adviceRun.value?.list?.advice.slice(0, MOST_SHOWN) ?? [])
</script>

<template>
  <div class="section">
    <p class="hint">
      {{
        hindrance ??
        `${countOf(closedCount, 'customer')} without trailer access. See what opening each one, or a group of neighbours, would save.`
      }}
    </p>
    <UiButton
      :variant="advising ? 'danger' : 'primary'"
      :icon="advising ? Square : Lightbulb"
      :disabled="!advising && (solving || hindrance !== undefined)"
      @click="advising ? stopAdvice() : advise()"
    >
      {{ adviceRun?.state === 'stopping' ? 'Stopping' : advising ? 'Stop the adviser' : 'Find savings' }}
    </UiButton>
    <UiProgress v-if="advising" :fraction="adviceRun?.list?.fraction ?? null" label="Looking for savings" />
    <UiNotice v-if="adviceRun?.fault" tone="error">{{ adviceRun.fault }}</UiNotice>
    <UiNotice v-else-if="adviceIsOutdated" tone="warning">
      The data has changed since. This advice is about the data as it was.
    </UiNotice>
    <UiNotice v-else-if="betterBase">
      Savings are measured against a {{ plan ? 'better ' : '' }}plan that the adviser found with access as it is.
      <template #actions>
        <UiButton small :disabled="solving" @click="commitPlan('Use the adviser’s plan', betterBase)"
          >Use that plan</UiButton
        >
      </template>
    </UiNotice>
  </div>

  <ol v-if="adviceRun && advice.length > 0" class="scroll" aria-label="Savings">
    <li v-for="each in advice" :key="JSON.stringify(each.ids)" class="section">
      <div class="row">
        <button type="button" class="names text-button grow" title="Show on the map" @click="selectSites(each.ids)">
          {{ adviceNames(adviceRun.problem, each).join(', ') }}
        </button>
        <strong class="saving num">saves {{ showCost(each.saving, adviceRun.problem) }}</strong>
      </div>
      <div class="row">
        <UiButton small @click="openAdvice(each, 'open')">Open as scenario</UiButton>
        <UiButton small variant="quiet" :disabled="solving" @click="openAdvice(each, 'compare')">Compare</UiButton>
      </div>
    </li>
  </ol>
  <p v-else-if="adviceRun && !adviceRun.fault" class="empty" role="status">
    {{
      advising
        ? 'Savings appear here as they are found.'
        : adviceRun.state === 'stopped'
          ? 'Stopped before a saving was found.'
          : 'No saving was found.'
    }}
  </p>
</template>

<style scoped>
ol {
  margin: 0;
  padding: 0;
}
li.section {
  gap: var(--space-1);
  padding-block: var(--space-2);
}
li .row {
  align-items: baseline;
}
.names {
  font-weight: 500;
  overflow-wrap: anywhere;
}
.saving {
  color: var(--success);
}
</style>
