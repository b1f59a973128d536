<script setup lang="ts">
import { MINUTES_PER_DAY, type TimeWindow } from '../../model/time'
import UiClock from './UiClock.vue'
import UiField from './UiField.vue'

/** An end that is not given stands at the edge of the day, and shows as empty; with neither there is no window. */
const { fromLabel, toLabel, required } = defineProps<{ fromLabel: string; toLabel: string; required?: boolean }>()
const window = defineModel<TimeWindow | undefined>({ required: true })
const WHOLE_DAY: TimeWindow = { open: 0, close: MINUTES_PER_DAY }

function shown(end: keyof TimeWindow): number | undefined {
  return required || window.value?.[end] !== WHOLE_DAY[end] ? window.value?.[end] : undefined
}

function change(end: keyof TimeWindow, minutes = WHOLE_DAY[end]): void {
  const next = { ...(window.value ?? WHOLE_DAY), [end]: minutes }
  window.value = !required && next.open === WHOLE_DAY.open && next.close === WHOLE_DAY.close ? undefined : next
}
</script>

<template>
  <UiField :label="fromLabel">
    <UiClock :model-value="shown('open')" :optional="!required" @update:model-value="change('open', $event)" />
  </UiField>
  <UiField :label="toLabel">
    <UiClock :model-value="shown('close')" :optional="!required" @update:model-value="change('close', $event)" />
  </UiField>
</template>
