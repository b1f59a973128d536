<script setup lang="ts">
import type { Component } from 'vue'

const { pressed = undefined } = defineProps<{
  icon?: Component
  /** The name and tooltip of a button that shows only its icon. */
  label?: string
  variant?: 'primary' | 'quiet' | 'danger'
  small?: boolean
  pressed?: boolean
}>()
</script>

<template>
  <button
    type="button"
    class="button"
    :class="[variant, { small, square: !$slots.default }]"
    :aria-label="label"
    :title="label"
    :aria-pressed="pressed"
  >
    <component :is="icon" v-if="icon" :size="small ? 14 : 16" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 10px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}
.button:hover:enabled {
  background: var(--hover);
}
.button:disabled {
  opacity: 0.45;
  cursor: default;
}
.small {
  height: 24px;
  padding: 0 var(--space-2);
  font-size: var(--font-small);
}
.square {
  aspect-ratio: 1;
  padding: 0;
}
.quiet {
  border-color: transparent;
  background: none;
}
.danger {
  color: var(--danger);
}
.primary {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
  outline-offset: 1px;
}
.primary:hover:enabled {
  background: color-mix(in srgb, var(--accent) 86%, var(--text));
}
.button[aria-pressed='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
