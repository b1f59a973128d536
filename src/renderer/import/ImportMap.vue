<script setup lang="ts">
import { ArrowLeftRight, Crosshair } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { ImportChoices, TableImport } from '../../model/importing'
import { allSites } from '../../model/problem'
import { siteReference } from '../../model/site'
import PreviewMap from '../map/PreviewMap.vue'
import { UiButton, UiNotice, UiSelect, UiText, type Option } from '../ui'

const { table, choices } = defineProps<{ table: TableImport; choices: ImportChoices }>()
const emit = defineEmits<{ choose: [patch: ImportChoices] }>()

/** A longer list is slow to open and of no use; the depot's id is typed instead. */
const MOST_LISTED = 1000

const picking = ref(false)
const sites = computed(() => allSites(table.problem))
const depotId = computed(() => table.problem.depot?.id ?? '')
const flaggedIds = computed(() => table.flags.flatMap(({ siteId }) => siteId ?? []))
const depots = computed<Option<string>[]>(() => [
  { value: '', label: choices.depot ? 'As in the file' : depotId.value ? 'Choose another…' : 'None yet: choose one…' },
  ...sites.value.map((site) => ({ value: site.id, label: siteReference(site) })),
])

function pick(depot: ImportChoices['depot']): void {
  picking.value = false
  if (depot !== depotId.value) emit('choose', { depot: depot || undefined })
}
</script>

<template>
  <div v-if="!table.orders && sites.length > 0" class="row">
    <span class="muted">Depot</span>
    <UiSelect
      v-if="sites.length <= MOST_LISTED"
      class="depot grow"
      label="Depot"
      :model-value="depotId"
      :options="depots"
      @update:model-value="pick"
    />
    <UiText
      v-else
      class="grow"
      label="Depot"
      placeholder="Its id or name"
      :model-value="depotId"
      @update:model-value="pick"
    />
    <UiButton :icon="Crosshair" :pressed="picking" @click="picking = !picking">Pick on the map</UiButton>
    <UiButton
      v-if="table.problem.coordinates === 'geographic'"
      :icon="ArrowLeftRight"
      label="Swap latitude and longitude in every row"
      :pressed="choices.swap === 'all'"
      @click="emit('choose', { swap: choices.swap === 'all' ? undefined : 'all' })"
    />
  </div>
  <UiNotice v-if="picking">Click the site that is the depot, or the place where it stands.</UiNotice>
  <UiNotice v-else-if="table.swapOffer" tone="warning">
    Latitude and longitude look swapped in {{ table.swapOffer === 'all' ? 'every row' : 'some rows' }}.
    <template #actions>
      <UiButton small @click="emit('choose', { swap: choices.swap === table.swapOffer ? undefined : table.swapOffer })"
        >Swap them</UiButton
      >
    </template>
  </UiNotice>
  <PreviewMap
    class="map"
    :problem="table.problem"
    :flagged-ids
    @pick-site="picking && pick($event.id)"
    @pick-point="picking && pick($event)"
  />
</template>

<style scoped>
.map {
  flex: 1 1 0;
  min-height: 160px;
}
.depot {
  width: 0;
}
</style>
