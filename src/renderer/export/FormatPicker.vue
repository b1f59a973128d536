<script setup lang="ts">
import { useId } from 'vue'
import type { Format } from './export-state'

const FORMATS: Record<Format, { name: string; use: string }> = {
  pdf: { name: 'Route sheets (PDF)', use: 'For drivers: map, stops, loading list' },
  xlsx: { name: 'Excel workbook', use: 'Routes, stops and loading' },
  csv: { name: 'CSV', use: 'One table with a row for each step' },
  gpx: { name: 'GPX', use: 'For navigation devices' },
  geojson: { name: 'GeoJSON', use: 'For map programs' },
  json: { name: 'Plan JSON', use: 'For scripts and the command line' },
}

/** Says, by format, why it cannot be chosen. */
defineProps<{ unavailable: Partial<Record<Format, string>> }>()
const model = defineModel<Format>({ required: true })
const group = useId()
</script>

<template>
  <div class="formats" role="radiogroup" aria-label="Format">
    <label v-for="({ name, use }, format) in FORMATS" :key="format" class="format">
      <input v-model="model" type="radio" :name="group" :value="format" :disabled="format in unavailable" />
      <span>
        <span class="name">{{ name }}</span>
        <span class="hint">{{ unavailable[format] ?? use }}</span>
      </span>
    </label>
  </div>
</template>

<style scoped>
.formats {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2);
}
.format {
  display: flex;
  align-items: flex-start;
  gap: var(--space-2);
  padding: var(--space-2) 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  cursor: pointer;
}
.format:hover {
  background: var(--hover);
}
.format:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.format:has(:disabled) {
  background: none;
  color: var(--text-muted);
  cursor: default;
}
input {
  margin: 3px 0 0;
  accent-color: var(--accent);
}
.name {
  display: block;
  font-weight: 500;
}
</style>
