<script setup lang="ts">
import { Trash2, Warehouse, X } from '@lucide/vue'
import { computed } from 'vue'
import { siteLabel, type Customer } from '../../model/site'
import type { IndexedSite } from '../../model/site-index'
import { MINUTES_PER_DAY } from '../../model/time'
import { clearSelection, problem, problemFaults, report, sites } from '../store'
import { UiButton, UiField, UiNumber, UiSwitch, UiText } from '../ui'
import LoadFields from '../ui/LoadFields.vue'
import WindowFields from '../ui/WindowFields.vue'
import { placeInPlan } from './place-in-plan'
import { changeId, changeSites, deleteSites, makeDepot, switchAccess, switchSkipped } from './site-actions'

const props = defineProps<{ entry: IndexedSite }>()

const KINDS = { customer: 'Customer', parking: 'Parking place', depot: 'Depot' }
const AXES = {
  geographic: [
    { axis: 'y', label: 'Latitude', limit: 90 },
    { axis: 'x', label: 'Longitude', limit: 180 },
  ],
  planar: [
    { axis: 'x', label: 'X', limit: 1e9 },
    { axis: 'y', label: 'Y', limit: 1e9 },
  ],
} as const

const site = computed(() => props.entry.site)
const place = computed(() => placeInPlan(site.value.id, report.value))
const faults = computed(() => [
  ...problemFaults.value.filter(({ siteId }) => siteId === site.value.id).map(({ message }) => message),
  ...place.value.faults,
])

const change = (patch: Partial<Customer>): void => changeSites([site.value.id], patch)

function checkId(id: string): string | undefined {
  const other = sites.value.get(id)
  return id === '' ? 'Enter an id.' : other && `${siteLabel(other.site)} has this id.`
}
</script>

<template>
  <section class="section" aria-label="Details">
    <div class="head row">
      <h2 class="grow truncate">{{ KINDS[entry.kind] }}</h2>
      <UiButton v-if="entry.kind !== 'depot'" small variant="quiet" :icon="Warehouse" @click="makeDepot(site)"
        >Make depot</UiButton
      >
      <UiButton small variant="quiet" :icon="Trash2" label="Delete" @click="deleteSites([site.id])" />
      <UiButton small variant="quiet" :icon="X" label="Close the details" @click="clearSelection" />
    </div>
    <!-- Keyed, so that typing that was refused does not carry over to the next site. -->
    <div :key="site.id" class="stack">
      <div class="identity">
        <UiText
          label="Name"
          placeholder="Name"
          :model-value="site.name"
          @update:model-value="change({ name: $event })"
        />
        <UiText
          label="Id"
          unit="id"
          :model-value="site.id"
          :check="checkId"
          @update:model-value="changeId(site, $event)"
        />
      </div>
      <p v-for="line in place.facts" :key="line" class="hint">{{ line }}</p>
      <p v-for="line in faults" :key="line" class="hint fault">{{ line }}</p>
      <template v-if="entry.kind === 'customer'">
        <div class="switches row">
          <UiSwitch
            label="Trailer access"
            :model-value="entry.site.trailerAccess"
            @update:model-value="switchAccess([site.id], $event)"
          />
          <UiSwitch
            label="May park"
            title="The trailer may be left here"
            :disabled="!entry.site.trailerAccess"
            :model-value="entry.site.trailerAccess && !entry.site.forbidsParking"
            @update:model-value="change({ forbidsParking: $event ? undefined : true })"
          />
          <UiSwitch
            label="Skip"
            title="No order today: stays in the list, but is not planned"
            :model-value="Boolean(entry.site.skipped)"
            @update:model-value="switchSkipped([site.id], $event)"
          />
        </div>
        <div class="fields">
          <LoadFields
            label="Demand"
            :measures="problem.measures"
            :model-value="entry.site.demand"
            @update:model-value="change({ demand: $event })"
          />
          <WindowFields
            from-label="Window from"
            to-label="Window until"
            :model-value="entry.site.window"
            @update:model-value="change({ window: $event })"
          />
          <UiField label="Service">
            <UiNumber
              :model-value="entry.site.serviceMinutes"
              optional
              :min="0"
              :max="MINUTES_PER_DAY"
              unit="min"
              placeholder="0"
              @update:model-value="change({ serviceMinutes: $event })"
            />
          </UiField>
          <UiField label="Priority" title="When not everything fits, higher numbers are served first">
            <UiNumber
              :model-value="entry.site.priority"
              optional
              integer
              placeholder="0"
              @update:model-value="change({ priority: $event })"
            />
          </UiField>
        </div>
      </template>
      <div v-else-if="entry.kind === 'depot'" class="columns">
        <WindowFields
          from-label="Opens"
          to-label="Closes"
          :model-value="entry.site.window"
          @update:model-value="change({ window: $event })"
        />
      </div>
      <div class="columns">
        <UiField v-for="{ axis, label, limit } in AXES[problem.coordinates]" :key="axis" :label>
          <UiNumber
            :model-value="site[axis]"
            :min="-limit"
            :max="limit"
            @update:model-value="change({ [axis]: $event })"
          />
        </UiField>
      </div>
      <UiText
        label="Address"
        placeholder="Address"
        :model-value="site.address"
        @update:model-value="change({ address: $event || undefined })"
      />
      <UiText
        label="Notes"
        placeholder="Notes for the driver"
        :model-value="site.notes"
        @update:model-value="change({ notes: $event || undefined })"
      />
    </div>
  </section>
</template>

<style scoped>
.section {
  gap: 6px;
  padding-top: 6px;
  border: 0;
}
.head {
  gap: 0;
  margin-right: -6px;
}
.identity {
  display: grid;
  grid-template-columns: 2fr 1fr;
  gap: var(--space-2);
}
.switches {
  flex-wrap: wrap;
  gap: 0 var(--space-3);
}
.fields {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-2);
}
.fault {
  color: var(--danger);
}
</style>
