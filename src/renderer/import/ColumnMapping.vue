<script setup lang="ts">
import { FIELD_LABELS, FIELDS, type Field, type ImportChoices, type TableImport } from '../../model/importing'
import { UiSelect, type Option } from '../ui'
import { withField } from './choices'

defineProps<{ table: TableImport; choices: ImportChoices }>()
const emit = defineEmits<{ choose: [patch: ImportChoices] }>()

const OPTIONS: Option<Field | null>[] = [
  { value: null, label: 'Not used' },
  ...FIELDS.map((value) => ({ value, label: FIELD_LABELS[value] })),
]
</script>

<template>
  <table class="table mapping" aria-label="Columns">
    <thead>
      <tr>
        <th>Column</th>
        <th>First values</th>
        <th>Read as</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ header, field, samples }, at) in table.columns" :key="at" :class="{ muted: !field }">
        <td class="truncate" :title="header">{{ header || `Column ${at + 1}` }}</td>
        <td class="truncate muted" :title="samples.join('\n')">{{ samples.join(' · ') }}</td>
        <td>
          <UiSelect
            :class="{ unused: !field }"
            :model-value="field"
            :label="`Read ${header || `column ${at + 1}`} as`"
            :options="OPTIONS"
            @update:model-value="emit('choose', withField(table, choices, at, $event))"
          />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped src="./options.css" />
<style scoped>
.unused {
  color: var(--text-muted);
}
</style>
