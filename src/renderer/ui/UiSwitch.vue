<script setup lang="ts">
defineProps<{ modelValue: boolean; label: string; hideLabel?: boolean }>()
const emit = defineEmits<{ 'update:modelValue': [on: boolean] }>()
</script>

<template>
  <button
    type="button"
    role="switch"
    class="switch"
    :aria-checked="modelValue"
    :aria-label="hideLabel ? label : undefined"
    @click="emit('update:modelValue', !modelValue)"
  >
    <span class="track" />
    <span v-if="!hideLabel">{{ label }}</span>
  </button>
</template>

<style scoped>
.switch {
  display: inline-flex;
  align-items: center;
  gap: var(--space-2);
  min-height: 24px;
  padding: 0;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  outline-offset: 1px;
  cursor: pointer;
}
.switch:disabled {
  opacity: 0.45;
  cursor: default;
}
.track {
  flex: none;
  width: 26px;
  height: 15px;
  padding: 2px;
  border-radius: 8px;
  background: var(--border-strong);
}
.track::after {
  content: '';
  display: block;
  width: 11px;
  height: 11px;
  border-radius: 50%;
  background: var(--surface);
}
[aria-checked='true'] .track {
  background: var(--accent);
}
[aria-checked='true'] .track::after {
  translate: 11px;
}
</style>
