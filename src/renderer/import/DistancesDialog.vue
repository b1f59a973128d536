<script setup lang="ts">
import { computed, reactive, watch } from 'vue'
import type { DistanceChoices } from '../../model/importing'
import { allSites } from '../../model/problem'
import { siteLabel } from '../../model/site'
import { formatDuration } from '../../model/time'
import { countOf } from '../../model/wording'
import { host } from '../host'
import { commitProblem, notify, problem, showDistance } from '../store'
import { UiButton, UiDialog, UiField, UiNotice, UiProgress, UiSelect, UiSwitch, type Option } from '../ui'
import { DECIMAL_MARKS, DURATION_OPTIONS, sheetOptions } from './choices'
import { closeImport, type ImportRequest } from './request'
import { useLatest } from './use-latest'

const { request } = defineProps<{ request: ImportRequest }>()

const SHOWN_SITES = 4
const AUTOMATIC = { value: undefined, label: 'As the file suggests' }
const options = (labels: Record<string, string>): Option<unknown>[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }))

const choices = reactive<DistanceChoices>({ driving: 'solo', symmetric: false })
const { result, error, busy, refresh } = useLatest(() =>
  host.call('importDistances', { source: request.source, choices: { ...choices }, problem: problem.value }),
)
watch(choices, refresh, { immediate: true })

const selects = computed(() => {
  const sheets = result.value?.sheets ?? []
  const all: { key: keyof DistanceChoices; label: string; options: Option<unknown>[] }[] = [
    {
      key: 'driving',
      label: 'The table is for',
      options: options({ solo: 'The truck alone, or both', coupled: 'Driving with a trailer' }),
    },
    {
      key: 'holds',
      label: 'It holds',
      options: [AUTOMATIC, ...options({ distances: 'Distances', times: 'Times only' })],
    },
    { key: 'sheet', label: 'Sheet', options: [{ value: undefined, label: 'All sheets' }, ...sheetOptions(sheets)] },
    {
      key: 'distanceUnit',
      label: 'Distances are in',
      options: [AUTOMATIC, ...options({ km: 'Kilometres', m: 'Metres', mi: 'Miles' })],
    },
    { key: 'timeUnit', label: 'Times are in', options: [AUTOMATIC, ...DURATION_OPTIONS] },
    { key: 'decimal', label: 'Decimal mark', options: [AUTOMATIC, ...DECIMAL_MARKS] },
  ]
  return all.filter(({ key }) => key !== 'sheet' || sheets.length > 1)
})

const labels = computed(() => {
  const named = new Map(allSites(problem.value).map((site) => [site.id, siteLabel(site)]))
  return result.value?.table.ids.slice(0, SHOWN_SITES).map((id) => named.get(id)) ?? []
})

function leg(from: number, to: number): string {
  if (!result.value || from === to) return ''
  const { ids, km, minutes } = result.value.table
  const at = from * ids.length + to
  return km[at] === Infinity
    ? 'No way'
    : [showDistance(km[at]), ...(minutes ? [formatDuration(minutes[at])] : [])].join('\n')
}

function accept(): void {
  if (!result.value) return
  const { travel } = problem.value
  const { table } = result.value
  commitProblem('Import a distance table', {
    ...problem.value,
    travel: { ...travel, tables: { ...travel.tables, [choices.driving]: table } },
  })
  closeImport()
  notify(`Distances between ${countOf(table.ids.length, 'site')} now come from your table.`, { tone: 'success' })
}
</script>

<template>
  <UiDialog :title="`Import distances from ${request.name}`" :width="680" @close="closeImport">
    <div class="stack" :aria-busy="busy">
      <div class="options">
        <UiField v-for="select in selects" :key="select.key" :label="select.label">
          <UiSelect
            :model-value="choices[select.key]"
            :options="select.options"
            @update:model-value="Object.assign(choices, { [select.key]: $event })"
          />
        </UiField>
      </div>
      <UiSwitch
        :model-value="choices.symmetric ?? false"
        label="A pair given in one direction counts for both"
        @update:model-value="choices.symmetric = $event"
      />
      <!-- The engine's message also names the command line's option, which the controls above stand for. -->
      <UiNotice v-if="error" tone="error">{{ error.replace(/ \(--[^)]*\)/, '') }}</UiNotice>
      <template v-else-if="result">
        <table class="table legs" aria-label="The first legs">
          <thead>
            <tr>
              <th>From, to</th>
              <th v-for="(label, to) in labels" :key="to" class="num truncate">{{ label }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(label, from) in labels" :key="from">
              <th scope="row" class="truncate">{{ label }}</th>
              <td v-for="(_, to) in labels" :key="to" class="num">{{ leg(from, to) }}</td>
            </tr>
          </tbody>
        </table>
        <p v-for="{ text } in result.notes" :key="text" class="hint">{{ text }}</p>
        <p v-if="!result.table.minutes" class="hint">The table has no times, so they follow from the average speeds.</p>
      </template>
      <UiProgress v-else :fraction="null" label="Reading the file" />
    </div>
    <template #footer>
      <UiButton @click="closeImport">Cancel</UiButton>
      <UiButton variant="primary" :disabled="!result || busy || Boolean(error)" @click="accept">Import</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped src="./options.css" />
<style scoped>
.legs {
  table-layout: fixed;
}
.legs td {
  white-space: pre-line;
}
</style>
