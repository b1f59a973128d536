<script setup lang="ts">
import type { RoadSettings, VehicleSize } from '../../model/roads'
import type { Driving } from '../../model/travel'
import { UiNumber, UiSwitch } from '../ui'
import { changeRoads } from './road-state'

const props = defineProps<{ roads: RoadSettings }>()

const VEHICLES = [
  { driving: 'solo', label: 'Truck alone' },
  { driving: 'coupled', label: 'With trailer' },
] as const
const MEASURES = [
  { key: 'tonnes', label: 'Weight, laden', unit: 't', max: 200 },
  { key: 'lengthMetres', label: 'Length', unit: 'm', max: 60 },
  { key: 'heightMetres', label: 'Height', unit: 'm', max: 6 },
  { key: 'widthMetres', label: 'Width', unit: 'm', max: 5 },
] as const

/** The pair includes the truck, so it grows with it. */
function resize(driving: Driving, key: keyof VehicleSize, value: number): void {
  const { solo, coupled } = props.roads
  changeRoads('Change the vehicle size', {
    solo: driving === 'solo' ? { ...solo, [key]: value } : solo,
    coupled: { ...coupled, [key]: driving === 'solo' ? Math.max(value, coupled[key]) : value },
  })
}
</script>

<template>
  <section class="section">
    <h2 class="section-title">Vehicles</h2>
    <div class="sizes">
      <span />
      <span v-for="{ label } in VEHICLES" :key="label" class="hint">{{ label }}</span>
      <template v-for="{ key, label, unit, max } in MEASURES" :key>
        <span>{{ label }}</span>
        <UiNumber
          v-for="vehicle in VEHICLES"
          :key="vehicle.driving"
          :model-value="roads[vehicle.driving][key]"
          :label="`${label}, ${vehicle.label.toLowerCase()}`"
          :min="vehicle.driving === 'solo' ? 0.5 : roads.solo[key]"
          :max
          :unit
          @update:model-value="resize(vehicle.driving, key, $event)"
        />
      </template>
    </div>
    <p class="hint">Roads with a lower limit are avoided. With several types, enter the largest.</p>
    <UiSwitch
      label="Use ferries"
      :model-value="roads.ferries"
      @update:model-value="changeRoads('Switch ferries', { ferries: $event })"
    />
  </section>
</template>

<style scoped>
.sizes {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: center;
  gap: var(--space-1) var(--space-2);
}
</style>
