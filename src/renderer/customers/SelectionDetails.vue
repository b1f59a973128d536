<script setup lang="ts">
import { Trash2, X } from '@lucide/vue'
import { computed } from 'vue'
import { formatLoad, sumLoads } from '../../model/load'
import type { Customer } from '../../model/site'
import { MINUTES_PER_DAY } from '../../model/time'
import { countOf } from '../../model/wording'
import { clearSelection, problem, selectedSiteIds } from '../store'
import { UiButton, UiField, UiNumber, UiSegments, type Option } from '../ui'
import { changeSites, deleteSites, switchAccess, switchSkipped } from './site-actions'

const ACCESS: Option<boolean | undefined>[] = [
  { value: true, label: 'Trailer access' },
  { value: false, label: 'No trailer access' },
]
const SKIPPED: Option<boolean | undefined>[] = [
  { value: false, label: 'Deliver today' },
  { value: true, label: 'Skip' },
]

const customers = computed(() => problem.value.customers.filter(({ id }) => selectedSiteIds.value.has(id)))
const ids = computed(() => customers.value.map(({ id }) => id))
const demand = computed(() => {
  const { measures } = problem.value
  return formatLoad(
    sumLoads(
      customers.value.map(({ demand }) => demand),
      measures.length,
    ),
    measures,
  )
})

/** The value that all the selected customers have, if they agree. */
function shared<Value>(read: (customer: Customer) => Value): Value | undefined {
  const values = new Set(customers.value.map(read))
  return values.size === 1 ? [...values][0] : undefined
}
</script>

<template>
  <section class="section" aria-label="Details">
    <div class="head row">
      <h2 class="grow truncate">{{ countOf(selectedSiteIds.size, 'site') }} selected</h2>
      <UiButton small variant="quiet" :icon="Trash2" label="Delete" @click="deleteSites([...selectedSiteIds])" />
      <UiButton small variant="quiet" :icon="X" label="Close the details" @click="clearSelection" />
    </div>
    <template v-if="customers.length > 0">
      <p class="hint">{{ countOf(customers.length, 'customer') }} with a demand of {{ demand }}</p>
      <UiSegments
        label="Access"
        :options="ACCESS"
        :model-value="shared((each) => each.trailerAccess)"
        @update:model-value="switchAccess(ids, $event)"
      />
      <UiSegments
        label="Order today"
        :options="SKIPPED"
        :model-value="shared((each) => Boolean(each.skipped))"
        @update:model-value="switchSkipped(ids, Boolean($event))"
      />
      <div class="columns">
        <UiField label="Service">
          <UiNumber
            :model-value="shared((each) => each.serviceMinutes ?? 0)"
            :min="0"
            :max="MINUTES_PER_DAY"
            unit="min"
            placeholder="Mixed"
            @update:model-value="changeSites(ids, { serviceMinutes: $event })"
          />
        </UiField>
        <UiField label="Priority">
          <UiNumber
            :model-value="shared((each) => each.priority ?? 0)"
            integer
            placeholder="Mixed"
            @update:model-value="changeSites(ids, { priority: $event })"
          />
        </UiField>
      </div>
    </template>
  </section>
</template>

<style scoped>
.section {
  padding-top: 6px;
  border: 0;
}
.head {
  gap: 0;
  margin-right: -6px;
}
</style>
