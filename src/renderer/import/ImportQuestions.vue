<script setup lang="ts">
import { computed } from 'vue'
import type { ImportChoices, Question, TableImport } from '../../model/importing'
import { UiButton, UiNotice } from '../ui'
import { DECIMAL_MARKS, TIME_OPTIONS, withField, withMeanings } from './choices'

const { table, choices } = defineProps<{ table: TableImport; choices: ImportChoices }>()
const emit = defineEmits<{ choose: [patch: ImportChoices] }>()

type Answer = { label: string; patch: ImportChoices }

function answersTo({ topic, columns = [], field = 'demand' }: Question): Answer[] {
  const map = (label: string, at: number, to: Parameters<typeof withField>[3]): Answer => ({
    label,
    patch: withField(table, choices, at, to),
  })
  switch (topic) {
    case 'decimal':
      return DECIMAL_MARKS.map(({ value, label }) => ({ label, patch: { decimal: value } }))
    case 'time':
      return TIME_OPTIONS.filter(({ value }) => value === 'clock' || value === 'minutes').map(({ value, label }) => ({
        label,
        patch: { timeUnit: value },
      }))
    case 'direction':
      return [
        map('A trailer may enter', columns[0], 'trailerAccess'),
        map('Only a truck may', columns[0], 'truckOnly'),
        map('Neither: do not use it', columns[0], null),
      ]
    case 'demand': {
      const answers = columns.map((at) => map(table.columns[at].header || `Column ${at + 1}`, at, field))
      const all = [...(answers[0].patch.columns ?? []), ...columns.slice(1).map((at) => ({ column: at + 1, field }))]
      return [...answers, { label: 'Add them up', patch: { columns: all } }]
    }
    case 'access':
    case 'kind':
      return [
        {
          label: 'As shown under Values',
          patch: withMeanings(
            choices,
            table.values.filter(({ column }) => column === topic),
          ),
        },
      ]
    default:
      return []
  }
}

// One at a time, since an answer often settles the next.
const question = computed(() => table.questions.at(0))
</script>

<template>
  <UiNotice v-if="question" :tone="question.topic === 'rows' || question.topic === 'columns' ? 'error' : 'warning'">
    {{ question.text }}
    <template v-if="answersTo(question).length > 0" #actions>
      <div class="answers row">
        <UiButton v-for="{ label, patch } in answersTo(question)" :key="label" small @click="emit('choose', patch)">{{
          label
        }}</UiButton>
      </div>
    </template>
  </UiNotice>
</template>

<style scoped>
.answers {
  flex-wrap: wrap;
}
</style>
