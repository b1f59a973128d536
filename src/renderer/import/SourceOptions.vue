<script setup lang="ts">
import { computed } from 'vue'
import type { ImportChoices, TableImport } from '../../model/importing'
import { UiField, UiNumber, UiSelect } from '../ui'
import { sheetOptions } from './choices'

const { table } = defineProps<{ table: TableImport }>()
const emit = defineEmits<{ choose: [patch: ImportChoices] }>()

const ENCODINGS = {
  'utf-8': 'Unicode',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1257': 'Baltic',
  cp850: 'Western, DOS',
  macintosh: 'Western, old Mac',
}
const encodings = computed(() => {
  const { encoding = 'utf-8' } = table.settled
  return Object.entries({ [encoding]: encoding, ...ENCODINGS }).map(([value, label]) => ({ value, label }))
})
</script>

<template>
  <div class="options">
    <UiField v-if="table.sheets.length > 1" label="Sheet">
      <UiSelect
        :model-value="table.settled.sheet"
        :options="sheetOptions(table.sheets)"
        @update:model-value="emit('choose', { sheet: $event })"
      />
    </UiField>
    <UiField label="Header row (0 for none)">
      <UiNumber
        :model-value="table.settled.headerRow"
        :min="0"
        integer
        @update:model-value="emit('choose', { headerRow: $event })"
      />
    </UiField>
    <UiField v-if="table.settled.encoding" label="Accented letters">
      <UiSelect
        :model-value="table.settled.encoding"
        :options="encodings"
        @update:model-value="emit('choose', { encoding: $event })"
      />
    </UiField>
  </div>
</template>

<style scoped src="./options.css" />
