<script setup lang="ts">
import { ArrowDown, ArrowUp, CircleAlert } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { formatAmount, formatLoad } from '../../model/load'
import { siteLabel, siteReference } from '../../model/site'
import type { IndexedSite } from '../../model/site-index'
import { formatWindow } from '../../model/time'
import { customerMarker } from '../map/draw-sites'
import MarkerIcon from '../map/MarkerIcon.vue'
import { problem, problemFaults, report, routeOfCustomer, selectedRouteNumber, selectedSiteIds, sites } from '../store'
import { RouteBadge, UiSwitch, UiVirtualList } from '../ui'
import { switchAccess } from './site-actions'
import type { SiteQuery, SortKey } from './site-rows'
import { useRowSelection } from './use-row-selection'

const props = defineProps<{ rows: IndexedSite[]; leftOut: ReadonlySet<string> }>()
const sort = defineModel<SiteQuery['sort']>('sort', { required: true })
const emit = defineEmits<{ open: [] }>()

const COLUMNS: { key: SortKey; label: string }[] = [
  { key: 'name', label: 'Name' },
  { key: 'window', label: 'Window' },
  { key: 'demand', label: 'Demand' },
  { key: 'route', label: 'Route' },
  { key: 'access', label: 'Trailer' },
]

const list = useTemplateRef<{ scrollToIndex(index: number): void }>('list')
const { cursor, onClick, onKey } = useRowSelection(
  () => props.rows,
  () => emit('open'),
)
const hasWindows = computed(() => problem.value.customers.some(({ window }) => window))
// Two branches of one chain, or two customers named after their town, are told apart by id.
const sharedNames = computed(() => {
  const [seen, shared] = [new Set<string>(), new Set<string>()]
  for (const { site } of sites.value.values()) {
    const name = site.name.toLowerCase()
    if (name) (seen.has(name) ? shared : seen).add(name)
  }
  return shared
})
const brokenIds = computed(
  () => new Set([...(report.value?.violations ?? []), ...problemFaults.value].map(({ siteId }) => siteId)),
)

// The details open below and shorten the table, so the row is brought into view once they have.
watch(cursor, (index) => requestAnimationFrame(() => list.value?.scrollToIndex(index)), { immediate: true })

/** Rising, falling, and back to the order of the file. */
function sortBy(key: SortKey): void {
  const again = sort.value?.key === key
  sort.value = again && sort.value?.descending ? null : { key, descending: again }
}
</script>

<template>
  <div
    class="site-table"
    :class="{ windows: hasWindows }"
    role="grid"
    aria-label="Customers"
    aria-multiselectable="true"
    :aria-rowcount="rows.length + 1"
  >
    <div class="line head" role="row">
      <div
        v-for="{ key, label } in COLUMNS"
        :key
        :class="key"
        role="columnheader"
        :aria-sort="sort?.key === key ? (sort.descending ? 'descending' : 'ascending') : undefined"
      >
        <button type="button" @click="sortBy(key)">
          {{ label }}
          <component
            :is="sort.descending ? ArrowDown : ArrowUp"
            v-if="sort?.key === key"
            :size="11"
            aria-hidden="true"
          />
        </button>
      </div>
    </div>
    <UiVirtualList
      ref="list"
      v-slot="{ item: { kind, site }, index }"
      class="body"
      role="rowgroup"
      tabindex="0"
      :items="rows"
      :row-height="28"
      @keydown="onKey"
    >
      <div
        class="line"
        role="row"
        :class="{
          skipped: kind === 'customer' && site.skipped,
          'on-route': routeOfCustomer.get(site.id) === selectedRouteNumber,
        }"
        :aria-rowindex="index + 2"
        :aria-selected="selectedSiteIds.has(site.id)"
        @click="onClick($event, index)"
      >
        <div class="name row" role="gridcell" :title="siteReference(site)">
          <MarkerIcon
            :kind="kind === 'customer' ? customerMarker(site, leftOut.has(site.id)) : kind"
            :box="kind === 'depot' ? 24 : 16"
          />
          <span class="truncate">{{ siteLabel(site) }}</span>
          <span v-if="sharedNames.has(site.name.toLowerCase())" class="id hint truncate">{{ site.id }}</span>
          <CircleAlert
            v-if="brokenIds.has(site.id)"
            class="broken"
            :size="14"
            role="img"
            aria-hidden="false"
            aria-label="Breaks a rule"
          />
        </div>
        <template v-if="kind === 'customer'">
          <div class="window hint num truncate" role="gridcell">{{ site.window && formatWindow(site.window) }}</div>
          <div class="demand num truncate" role="gridcell" :title="formatLoad(site.demand, problem.measures)">
            {{ formatAmount(site.demand[0] ?? 0, problem.measures[0]) }}
          </div>
          <div class="route hint" role="gridcell">
            <template v-if="site.skipped">Skip</template>
            <RouteBadge v-else-if="routeOfCustomer.has(site.id)" :number="routeOfCustomer.get(site.id)!" />
            <span v-else-if="leftOut.has(site.id)" class="broken">None</span>
          </div>
          <div class="access" role="gridcell">
            <UiSwitch
              hide-label
              tabindex="-1"
              :label="`Trailer access at ${siteLabel(site)}`"
              :model-value="site.trailerAccess"
              @click.stop
              @update:model-value="switchAccess([site.id], $event)"
            />
          </div>
        </template>
        <div v-else class="kind hint" role="gridcell">{{ kind === 'depot' ? 'Depot' : 'Parking place' }}</div>
      </div>
    </UiVirtualList>
    <div class="visually-hidden" role="row">
      <span role="gridcell" aria-live="polite">{{ rows[cursor] && siteLabel(rows[cursor].site) }}</span>
    </div>
  </div>
</template>

<style scoped>
.site-table {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 110px;
  container-type: inline-size;
}
.head,
.body {
  scrollbar-gutter: stable;
}
.line {
  display: flex;
  align-items: center;
  padding-left: 10px;
}
.head {
  flex: none;
  height: 26px;
  overflow: hidden;
  border-bottom: 1px solid var(--border);
}
.head button {
  display: inline-flex;
  align-items: center;
  height: 24px;
  padding: 0 2px;
  border: 0;
  background: none;
  color: var(--text-muted);
  font-size: var(--font-small);
  font-weight: 500;
  cursor: pointer;
}
.body .line {
  cursor: default;
  user-select: none;
}
.body .line:hover,
.on-route {
  background: var(--surface-2);
}
.body .line[aria-selected='true'] {
  background: var(--accent-soft);
}
.skipped {
  color: var(--text-muted);
}
.skipped .name span {
  text-decoration: line-through;
}
.name {
  flex: 1;
  gap: 6px;
  min-width: 0;
}
.id {
  flex: none;
  max-width: 45%;
}
.window {
  display: none;
  width: 84px;
  text-align: right;
}
.demand {
  width: 70px;
  text-align: right;
}
.route,
.access {
  display: flex;
  justify-content: center;
  width: 48px;
}
.route {
  margin-left: var(--space-1);
}
.kind {
  padding: 0 var(--space-3);
}
.broken {
  color: var(--danger);
}
@container (min-width: 450px) {
  .windows .window {
    display: block;
  }
}
</style>
