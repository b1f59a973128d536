<script setup lang="ts" generic="Value">
import { useId } from 'vue'
import type { Option } from './choices'

defineProps<{ options: readonly Option<Value>[]; label: string; disabled?: boolean }>()
const model = defineModel<Value>({ required: true })
const name = useId()
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="(option, index) in options" :key="index" class="segment">
      <input v-model="model" type="radio" :name :value="option.value" :disabled="disabled || option.disabled" />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  height: var(--control-height);
  padding: 2px;
  border-radius: var(--radius);
  background: var(--hover);
}
.segment {
  position: relative;
  display: grid;
  flex: auto;
  place-items: center;
  padding: 0 10px;
  border-radius: 4px;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
}
input:enabled {
  cursor: pointer;
}
.segment:has(:checked) {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
}
.segment:has(:disabled) {
  opacity: 0.55;
}
.segment:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
</style>
