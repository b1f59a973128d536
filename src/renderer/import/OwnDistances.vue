<script setup lang="ts">
import { Table, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { countOf } from '../../model/wording'
import { commitProblem, notifyError, problem } from '../store'
import { UiButton } from '../ui'
import { chooseImport } from './request'

const NAMES = { solo: 'Truck alone', coupled: 'With trailer' }

const tables = computed(() => {
  const own = problem.value.travel.tables ?? {}
  return (['solo', 'coupled'] as const).flatMap((driving) => {
    const table = own[driving]
    if (!table) return []
    const name = own.solo && own.coupled ? NAMES[driving] : 'All driving'
    return [
      { driving, name, text: `${name}: ${countOf(table.ids.length, 'site')}, ${table.minutes ? 'with' : 'no'} times` },
    ]
  })
})

function remove(driving: keyof typeof NAMES): void {
  const { travel } = problem.value
  const left = tables.value.length > 1 ? { ...travel.tables, [driving]: undefined } : undefined
  commitProblem('Remove a distance table', { ...problem.value, travel: { ...travel, tables: left } })
}
</script>

<template>
  <div v-for="{ driving, name, text } in tables" :key="driving" class="row">
    <span class="grow truncate">{{ text }}</span>
    <UiButton small variant="quiet" :icon="Trash2" :label="`Remove the table: ${name}`" @click="remove(driving)" />
  </div>
  <UiButton
    :icon="Table"
    :disabled="problem.customers.length === 0"
    @click="chooseImport('distances').catch(notifyError)"
    >Import a distance table…</UiButton
  >
</template>
