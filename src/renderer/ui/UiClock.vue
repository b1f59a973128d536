<script setup lang="ts" generic="Value extends number | undefined">
import { formatClock } from '../../model/time'
import { readClock } from './typed-values'
import UiText from './UiText.vue'

/** The value is in minutes from midnight. */
const props = defineProps<{ modelValue: Value; optional?: boolean }>()
const emit = defineEmits<{ 'update:modelValue': [minutes: Value] }>()

function check(text: string): string | undefined {
  return (text === '' && props.optional) || readClock(text) !== undefined ? undefined : 'Enter a time such as 08:30.'
}
</script>

<template>
  <UiText
    numeric
    placeholder="hh:mm"
    :model-value="modelValue === undefined ? '' : formatClock(modelValue)"
    :check
    @update:model-value="emit('update:modelValue', readClock($event) as Value)"
  />
</template>
