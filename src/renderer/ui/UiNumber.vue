<script setup lang="ts" generic="Value extends number | undefined">
import { isAmbiguousNumber, readNumber } from './typed-values'
import UiText from './UiText.vue'

const props = defineProps<{
  modelValue: Value
  min?: number
  max?: number
  integer?: boolean
  /** An empty field gives undefined. */
  optional?: boolean
  /** Why no entry can be taken just now. */
  refusal?: string
}>()
const emit = defineEmits<{ 'update:modelValue': [value: Value] }>()

function check(text: string): string | undefined {
  const { min = -Infinity, max = Infinity } = props
  if (text === '' && props.optional) return undefined
  if (props.refusal) return props.refusal
  if (isAmbiguousNumber(text)) return `Enter ${text.replace(',', '')} or ${text.replace(',', '.')}.`
  const value = readNumber(text)
  if (value === undefined) return 'Enter a number.'
  if (props.integer && !Number.isInteger(value)) return 'Enter a whole number.'
  if (value < min) return `Enter ${min} or more.`
  return value > max ? `Enter ${max} or less.` : undefined
}
</script>

<template>
  <UiText
    numeric
    :model-value="modelValue === undefined ? '' : String(Number(modelValue.toFixed(6)))"
    :check
    @update:model-value="emit('update:modelValue', readNumber($event) as Value)"
  />
</template>
