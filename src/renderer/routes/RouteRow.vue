<script setup lang="ts">
import { ChevronDown, ChevronRight, CornerDownRight, Lock, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { formatLoad } from '../../model/load'
import { formatClock } from '../../model/time'
import { countOf } from '../../model/wording'
import MarkerIcon from '../map/MarkerIcon.vue'
import { problem, showDistance, sites } from '../store'
import { RouteBadge } from '../ui'
import { accepts, aim, carried } from './carry'
import { setOpen } from './list-state'
import LoadGauge from './LoadGauge.vue'
import { rigName } from './row-actions'
import type { Row } from './rows'

const props = defineProps<{ row: Row }>()

const KINDS = { truck: 'Truck route', vehicle: 'Vehicle route', mixed: 'Mixed route' }

const found = computed(() => (props.row.kind === 'stop' ? sites.value.get(props.row.stop.id) : undefined))
const marker = computed(() =>
  found.value?.kind === 'customer' ? (found.value.site.trailerAccess ? 'access' : 'no-access') : found.value?.kind,
)
const branch = computed(() => props.row.slots.find((slot) => slot.zone === 'branch' && accepts(slot)))
const isCarried = computed(() => props.row.kind === 'stop' && props.row.stop.id === carried.value?.id)
</script>

<template>
  <template v-if="row.kind === 'route'">
    <span class="fold muted" @click.stop="setOpen(row.report.number, !row.open)">
      <component :is="row.open ? ChevronDown : ChevronRight" :size="14" aria-hidden="true" />
    </span>
    <span class="visually-hidden">Route</span>
    <RouteBadge :number="row.report.number" />
    <span class="grow truncate" :title="rigName(row.report.rig)">
      <strong>{{ KINDS[row.report.kind] }}</strong>
      <span class="hint"> · {{ rigName(row.report.rig) }}</span>
    </span>
    <TriangleAlert
      v-if="row.report.violations.length > 0"
      class="fault"
      :size="14"
      role="img"
      aria-hidden="false"
      aria-label="Breaks a rule"
    />
    <Lock v-if="row.locked" :size="14" role="img" aria-hidden="false" aria-label="Locked" />
    <span class="num">{{ showDistance(row.report.distance) }}</span>
  </template>

  <template v-else-if="row.kind === 'facts'">
    <LoadGauge :load="row.report.load" :capacity="row.report.rig.capacity" />
    <span class="hint grow truncate">· {{ countOf(row.report.customerCount, 'stop') }}</span>
    <span class="hint num">{{ formatClock(row.report.departure) }}–{{ formatClock(row.report.arrival) }}</span>
  </template>

  <template v-else-if="row.kind === 'stop'">
    <MarkerIcon v-if="marker" :kind="marker" />
    <span class="grow truncate" :class="{ fault: row.fault, carried: isCarried }" :title="row.fault ?? row.text">
      {{ row.text }}
      <span v-if="marker === 'no-access'" class="visually-hidden">, no trailer access</span>
    </span>
    <TriangleAlert v-if="row.fault" class="fault" :size="14" role="img" aria-hidden="false" :aria-label="row.fault" />
    <Lock v-if="row.locked" :size="14" role="img" aria-hidden="false" aria-label="Locked to this truck" />
    <span v-if="branch" class="branch hint" :class="{ aimed: aim?.key === branch.key }" :data-slot="branch.key">
      New subtour
    </span>
    <template v-else>
      <span v-if="found?.kind === 'customer'" class="hint num" :title="formatLoad(found.site.demand, problem.measures)">
        {{ formatLoad(found.site.demand, problem.measures.slice(0, 1)) }}
      </span>
      <span v-if="row.time !== undefined" class="time num">{{ formatClock(row.time) }}</span>
    </template>
  </template>

  <template v-else-if="row.kind === 'subtour'">
    <CornerDownRight class="muted" :size="16" aria-hidden="true" />
    <span class="hint grow truncate" :title="row.text">{{ row.text }}</span>
    <LoadGauge v-if="row.load" :load="row.load" :capacity="row.capacity" compact />
  </template>

  <template v-else-if="row.kind === 'hitch'">
    <span class="hint grow truncate" :title="row.text">{{ row.text }}</span>
    <span v-if="row.time !== undefined" class="time num">{{ formatClock(row.time) }}</span>
  </template>

  <strong v-else-if="row.kind === 'heading'">{{ row.text }}</strong>
  <span v-else class="note hint" :title="row.text">{{ row.text }}</span>
</template>

<style scoped>
.fold {
  display: flex;
  align-items: center;
  align-self: stretch;
  margin: 0 -8px;
  padding: 0 6px;
}
.fault {
  color: var(--danger);
}
.time {
  font-size: var(--font-small);
}
.carried {
  font-style: italic;
  text-decoration: underline dashed;
}
.note {
  max-height: 100%;
  overflow: hidden;
  line-height: 13px;
}
.branch {
  padding: 1px var(--space-2);
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius);
}
.branch.aimed {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
</style>
