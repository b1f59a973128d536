<script setup lang="ts">
import { FileSpreadsheet, MapPin, Plus, SquareParking, Warehouse } from '@lucide/vue'
import { computed, nextTick, useTemplateRef } from 'vue'
import { formatLoad, sumLoads } from '../../model/load'
import { activeCustomers } from '../../model/problem'
import { countOf, formatCount } from '../../model/wording'
import { onlySelected, problem, report, routeOfCustomer, runCommand, selectedSiteIds, sites } from '../store'
import { UiButton, UiMenu, UiNotice, UiSelect, type MenuItem, type Option } from '../ui'
import SelectionDetails from './SelectionDetails.vue'
import { addSite } from './site-actions'
import { siteQuery } from './site-query'
import { siteRows, type SiteFilter } from './site-rows'
import SiteDetails from './SiteDetails.vue'
import SiteTable from './SiteTable.vue'

const FILTERS: Option<SiteFilter>[] = [
  { value: 'all', label: 'All sites' },
  { value: 'access', label: 'Trailer access' },
  { value: 'no-access', label: 'No trailer access' },
  { value: 'left-out', label: 'Left out' },
  { value: 'skipped', label: 'Skipped' },
  { value: 'parking', label: 'Parking places' },
]

const details = useTemplateRef('details')
const leftOut = computed(() => new Set(report.value?.unassigned.map(({ id }) => id)))
const rows = computed(() =>
  siteRows(problem.value, siteQuery, { routeOf: routeOfCustomer.value, leftOut: leftOut.value }),
)

const totals = computed(() => {
  if (rows.value.length < sites.value.size)
    return `${formatCount(rows.value.length)} of ${countOf(sites.value.size, 'site')}`
  const { measures } = problem.value
  const active = activeCustomers(problem.value)
  const closed = active.filter(({ trailerAccess }) => !trailerAccess).length
  const demand = sumLoads(
    active.map(({ demand }) => demand),
    measures.length,
  )
  return `${countOf(active.length, 'customer')}, ${formatCount(closed)} without access · ${measures[0] ? '' : 'demand '}${formatLoad(demand, measures)}`
})

const addItems = computed<(MenuItem | 'separator')[]>(() => [
  { label: 'Customer', icon: MapPin, run: () => add('customer') },
  { label: 'Parking place', icon: SquareParking, run: () => add('parking') },
  { label: 'Depot', icon: Warehouse, disabled: problem.value.depot !== null, run: () => add('depot') },
  'separator',
  { label: 'Import from a file…', icon: FileSpreadsheet, run: () => runCommand('import') },
])

async function add(kind: 'customer' | 'parking' | 'depot'): Promise<void> {
  Object.assign(siteQuery, { search: '', filter: 'all' })
  addSite(kind)
  await nextTick()
  focusDetails()
}

function focusDetails(): void {
  const container = details.value
  ;(container?.querySelector('input') ?? container?.querySelector('button'))?.focus()
}
</script>

<template>
  <div class="tools row">
    <input
      id="site-search"
      v-model="siteQuery.search"
      class="input grow"
      type="search"
      placeholder="Search"
      aria-label="Search the customers"
    />
    <UiSelect v-model="siteQuery.filter" class="filter" label="Show" :options="FILTERS" />
    <UiMenu label="Add" hide-label variant="plain" :icon="Plus" :items="addItems" />
  </div>
  <UiNotice v-if="!problem.depot && sites.size > 0" class="no-depot" tone="warning">
    There is no depot yet. Select its row or marker and choose “Make depot”, or add one.
  </UiNotice>
  <div v-if="sites.size === 0" class="empty stack">
    <p>No customers yet.</p>
    <UiButton variant="primary" :icon="FileSpreadsheet" @click="runCommand('import')">Import customers</UiButton>
  </div>
  <template v-else>
    <SiteTable v-model:sort="siteQuery.sort" :rows :left-out @open="focusDetails" />
    <div v-if="selectedSiteIds.size > 0" ref="details" class="details">
      <SiteDetails v-if="onlySelected" :entry="onlySelected" />
      <SelectionDetails v-else />
    </div>
    <p v-else class="totals hint num truncate" :title="totals">{{ totals }}</p>
  </template>
</template>

<style scoped>
.tools {
  gap: 6px;
  padding: var(--space-2) var(--space-2) var(--space-1);
}
.tools .filter {
  width: 128px;
}
.no-depot {
  margin: var(--space-1) var(--space-2);
}
.details {
  flex: none;
  max-height: 62%;
  overflow-y: auto;
  border-top: 1px solid var(--border-strong);
  background: var(--surface-2);
}
.totals {
  flex: none;
  padding: 0 var(--space-3);
  border-top: 1px solid var(--border);
  line-height: 23px;
}
</style>
