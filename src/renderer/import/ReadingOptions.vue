<script setup lang="ts">
import { computed } from 'vue'
import type { ImportChoices, TableImport } from '../../model/importing'
import { UiField, UiSelect, UiText, type Option } from '../ui'
import { DECIMAL_MARKS, DURATION_OPTIONS, TIME_OPTIONS } from './choices'

const { table } = defineProps<{ table: TableImport }>()
const emit = defineEmits<{ choose: [patch: ImportChoices] }>()

const MEASURE_LABELS = ['Unit of the demand', 'Unit of the second load', 'Unit of the third load']
const SELECTS: { key: keyof TableImport['settled']; label: string; options: Option<unknown>[] }[] = [
  {
    key: 'serviceUnit',
    label: 'Service times are in',
    options: [...DURATION_OPTIONS, { value: 'days', label: 'Fractions of a day' }],
  },
  { key: 'timeUnit', label: 'Times of day', options: TIME_OPTIONS },
  { key: 'decimal', label: 'Decimal mark', options: DECIMAL_MARKS },
  {
    key: 'firstPriority',
    label: 'Served first',
    options: [
      { value: 'highest', label: 'Highest priority number' },
      { value: 'lowest', label: 'Lowest priority number' },
    ],
  },
  {
    key: 'coordinates',
    label: 'X and Y are',
    options: [
      { value: 'geographic', label: 'Longitude and latitude' },
      { value: 'planar', label: 'Points on a plane' },
    ],
  },
]

/** Only what this file leaves room to choose. */
const selects = computed(() => SELECTS.filter(({ key }) => table.settled[key] !== undefined))
const measures = computed(() => table.settled.measures ?? [])
</script>

<template>
  <div v-if="measures.length + selects.length > 0" class="options">
    <UiField v-for="(unit, at) in measures" :key="at" :label="MEASURE_LABELS[at]">
      <UiText
        :model-value="unit"
        placeholder="kg, pallets…"
        @update:model-value="emit('choose', { measures: measures.with(at, $event) })"
      />
    </UiField>
    <UiField v-for="{ key, label, options } in selects" :key :label>
      <UiSelect :model-value="table.settled[key]" :options @update:model-value="emit('choose', { [key]: $event })" />
    </UiField>
  </div>
</template>

<style scoped src="./options.css" />
