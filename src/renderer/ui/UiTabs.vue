<script setup lang="ts" generic="Value">
import { useTemplateRef } from 'vue'
import { stepByKey, type Option } from './choices'

const props = defineProps<{ options: readonly Option<Value>[]; label: string }>()
const model = defineModel<Value>({ required: true })
const list = useTemplateRef('list')

function step(event: KeyboardEvent, index: number): void {
  const next = stepByKey(event.key, index, props.options.length)
  if (next === undefined) return
  event.preventDefault()
  model.value = props.options[next].value
  list.value?.querySelectorAll('button')[next].focus()
}
</script>

<template>
  <div ref="list" class="tabs" role="tablist" :aria-label="label">
    <button
      v-for="(option, index) in options"
      :key="index"
      type="button"
      role="tab"
      :aria-selected="option.value === model"
      :tabindex="option.value === model ? 0 : -1"
      @click="model = option.value"
      @keydown="step($event, index)"
    >
      {{ option.label }}
    </button>
  </div>
</template>

<style scoped>
.tabs {
  display: flex;
  flex: none;
  height: 36px;
  padding: 0 var(--space-1);
  box-shadow: inset 0 -1px var(--border);
}
button {
  padding: 0 var(--space-2);
  border: 0;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
  outline-offset: -2px;
  cursor: pointer;
}
button:hover {
  color: var(--text);
}
button[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}
</style>
