<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import type { VehicleType } from '../../model/fleet'
import { problem } from '../store'
import { UiButton, UiField, UiNumber, UiText } from '../ui'
import LoadFields from '../ui/LoadFields.vue'
import { changeType, removeType, type VehicleGroup } from './fleet-actions'

const props = defineProps<{ group: VehicleGroup; type: VehicleType }>()
const MOST_VEHICLES = 100_000

const inFleet = computed(() => problem.value.fleet[props.group].includes(props.type))
const change = (patch: Partial<VehicleType>): void => changeType(props.group, props.type, patch)
const checkName = (name: string): string | undefined => (name ? undefined : 'Enter a name.')
</script>

<template>
  <div class="vehicle" :class="{ wide: problem.measures.length > 1 }" role="group" :aria-label="type.name">
    <UiField class="name" label="Name">
      <UiText :model-value="type.name" :check="checkName" @update:model-value="change({ name: $event })" />
    </UiField>
    <UiField label="Count">
      <UiNumber
        :model-value="type.count ?? undefined"
        :label="`Count of ${type.name}`"
        optional
        integer
        :min="0"
        :max="MOST_VEHICLES"
        :placeholder="inFleet ? 'Any' : 'None'"
        @update:model-value="change({ count: $event ?? null })"
      />
    </UiField>
    <div class="capacity columns">
      <LoadFields
        label="Capacity"
        limit
        :owner="type.name"
        :placeholder="inFleet ? 'No limit' : ''"
        :measures="problem.measures"
        :model-value="type.capacity"
        @update:model-value="change({ capacity: $event })"
      />
    </div>
    <UiButton
      class="remove"
      small
      variant="quiet"
      :icon="Trash2"
      :label="`Remove ${type.name}`"
      :disabled="!inFleet"
      @click="removeType(group, type)"
    />
  </div>
</template>

<style scoped>
.vehicle {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 56px 100px 20px;
  align-items: start;
  gap: 6px;
}
.wide {
  grid-template-columns: minmax(0, 1fr) 76px 20px;
  padding-bottom: var(--space-1);
}
.wide .capacity {
  grid-area: 2 / 1 / 3 / 3;
}
.remove {
  margin-top: 22px;
  color: var(--text-muted);
}
</style>
