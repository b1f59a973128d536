<script setup lang="ts">
import {
  ACCESS_MEANINGS,
  KIND_MEANINGS,
  type ImportChoices,
  type Meaning,
  type TableImport,
} from '../../model/importing'
import { countOf } from '../../model/wording'
import { UiSelect } from '../ui'
import { withMeanings } from './choices'

defineProps<{ table: TableImport; choices: ImportChoices }>()
const emit = defineEmits<{ choose: [patch: ImportChoices] }>()

const LABELS: Record<Meaning, string> = {
  'trailer-access': 'Trailer access',
  'truck-only': 'No trailer access',
  customer: 'Customer',
  depot: 'Depot',
  parking: 'Parking place',
  ignore: 'Leave out',
}
const OPTIONS = {
  access: ACCESS_MEANINGS.map((value: Meaning) => ({ value, label: LABELS[value] })),
  kind: KIND_MEANINGS.map((value: Meaning) => ({
    value,
    label: value === 'truck-only' ? 'Customer, no trailer access' : LABELS[value],
  })),
}
const COLUMNS = { access: 'access', kind: 'kind of site' }
</script>

<template>
  <table v-if="table.values.length > 0" class="table mapping" aria-label="Values">
    <thead>
      <tr>
        <th>Values</th>
        <th>Found in</th>
        <th>Taken to mean</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="reading in table.values" :key="`${reading.column} ${reading.value}`">
        <td class="truncate" :title="reading.value">{{ reading.value || '(empty)' }}</td>
        <td class="truncate muted">{{ countOf(reading.count, 'row') }}, {{ COLUMNS[reading.column] }}</td>
        <td>
          <UiSelect
            :model-value="reading.meaning"
            :label="`Meaning of ${reading.value || 'an empty cell'} as ${COLUMNS[reading.column]}`"
            :options="OPTIONS[reading.column]"
            @update:model-value="emit('choose', withMeanings(choices, [{ ...reading, meaning: $event }]))"
          />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped src="./options.css" />
