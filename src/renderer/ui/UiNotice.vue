<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert }
const { tone = 'info' } = defineProps<{ tone?: 'info' | 'success' | 'warning' | 'error' }>()
</script>

<template>
  <div class="notice" :class="tone" :role="tone === 'error' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" class="icon" :size="16" aria-hidden="true" />
    <div class="content grow">
      <div class="text"><slot /></div>
      <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
    </div>
  </div>
</template>

<style scoped>
.notice {
  --tone: var(--accent);
  display: flex;
  gap: var(--space-2);
  padding: var(--space-2) 10px;
  border-radius: var(--radius);
  background: var(--accent-soft);
}
.success {
  --tone: var(--success);
  background: var(--success-soft);
}
.warning {
  --tone: var(--warning);
  background: var(--warning-soft);
}
.error {
  --tone: var(--danger);
  background: var(--danger-soft);
}
.icon {
  margin-top: 1px;
  color: var(--tone);
}
.content {
  display: flex;
  flex-wrap: wrap;
  align-items: flex-start;
  gap: 6px var(--space-3);
}
.text {
  flex: 1 1 230px;
  min-width: 0;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
.actions {
  flex-wrap: wrap;
  margin: -3px 0;
}
</style>
