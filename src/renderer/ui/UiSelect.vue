<script setup lang="ts" generic="Value">
import type { Option } from './choices'

defineProps<{ options: readonly Option<Value>[]; label?: string }>()
const model = defineModel<Value>({ required: true })
</script>

<template>
  <select v-model="model" class="input select" :aria-label="label">
    <option v-for="(option, index) in options" :key="index" :value="option.value" :disabled="option.disabled">
      {{ option.label }}
    </option>
  </select>
</template>

<style scoped>
.select {
  padding: 0 var(--space-1);
  text-overflow: ellipsis;
}
</style>
