<script setup lang="ts">
import { computed, reactive, watch } from 'vue'
import type { MessageCode } from '../../messages/finding'
import type { DistanceChoices } from '../../model/importing'
import { allSites } from '../../model/problem'
import { siteLabel } from '../../model/site'
import { host } from '../host'
import { commitProblem, notify, problem, showDistance } from '../store'
import { UiButton, UiDialog, UiField, UiNotice, UiProgress, UiSelect, UiSwitch, type Option } from '../ui'
import { DISTANCE_UNIT_OPTIONS, worded } from '../ui/choices'
import { say, t, words } from '../words'
import { sheetOptions } from './choices'
import { DECIMAL_MARKS, DURATION_OPTIONS } from './labels'
import { closeImport, type ImportRequest } from './request'
import { useLatest } from './use-latest'

const { request } = defineProps<{ request: ImportRequest }>()

const SHOWN_SITES = 4
const AUTOMATIC = worded(undefined, 'importing.table.automatic')

const choices = reactive<DistanceChoices>({ driving: 'solo', symmetric: false })
const { result, error, busy, refresh } = useLatest(() =>
  host.call('importDistances', { source: request.source, choices: { ...choices }, problem: problem.value }),
)
watch(choices, refresh, { immediate: true })

const selects = computed(() => {
  const sheets = result.value?.sheets ?? []
  const all: { key: keyof DistanceChoices; label: MessageCode; options: Option<unknown>[] }[] = [
    {
      key: 'driving',
      label: 'importing.table.driving',
      options: [worded('solo', 'importing.table.forSolo'), worded('coupled', 'importing.table.forCoupled')],
    },
    {
      key: 'holds',
      label: 'importing.table.holds',
      options: [AUTOMATIC, worded('distances', 'importing.table.distances'), worded('times', 'importing.table.times')],
    },
    {
      key: 'sheet',
      label: 'importing.sheet',
      options: [worded(undefined, 'importing.table.allSheets'), ...sheetOptions(sheets)],
    },
    {
      key: 'distanceUnit',
      label: 'importing.table.distanceUnit',
      options: [AUTOMATIC, ...DISTANCE_UNIT_OPTIONS, worded('m', 'importing.table.metres')],
    },
    { key: 'timeUnit', label: 'importing.table.timeUnit', options: [AUTOMATIC, ...DURATION_OPTIONS] },
    { key: 'decimal', label: 'importing.decimal', options: [AUTOMATIC, ...DECIMAL_MARKS] },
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
    ? t('importing.table.noWay')
    : [showDistance(km[at]), ...(minutes ? [words.value.duration(minutes[at])] : [])].join('\n')
}

function accept(): void {
  if (!result.value) return
  const { travel } = problem.value
  const { table } = result.value
  commitProblem('importing.table.undo', {
    ...problem.value,
    travel: { ...travel, tables: { ...travel.tables, [choices.driving]: table } },
  })
  closeImport()
  notify({ code: 'importing.table.done', count: table.ids.length }, { tone: 'success' })
}
</script>

<template>
  <UiDialog :title="t('importing.table.title', { name: request.name })" :width="780" @close="closeImport">
    <div class="stack" :aria-busy="busy">
      <div class="options">
        <UiField v-for="select in selects" :key="select.key" :label="t(select.label)">
          <UiSelect
            :model-value="choices[select.key]"
            :options="select.options"
            @update:model-value="Object.assign(choices, { [select.key]: $event })"
          />
        </UiField>
      </div>
      <UiSwitch
        :model-value="choices.symmetric ?? false"
        :label="t('importing.table.symmetric')"
        @update:model-value="choices.symmetric = $event"
      />
      <UiNotice v-if="error" tone="error">{{ error }}</UiNotice>
      <template v-else-if="result">
        <table class="table legs" :aria-label="t('importing.table.firstLegs')">
          <thead>
            <tr>
              <th>{{ t('importing.table.corner') }}</th>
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
        <p v-for="({ finding }, at) in result.notes" :key="at" class="hint">{{ say(finding) }}</p>
        <p v-if="!result.table.minutes" class="hint">{{ t('importing.table.noTimes') }}</p>
      </template>
      <UiProgress v-else :fraction="null" :label="t('importing.reading')" />
    </div>
    <template #footer>
      <UiButton @click="closeImport">{{ t('common.cancel') }}</UiButton>
      <UiButton variant="primary" :disabled="!result || busy || Boolean(error)" @click="accept">{{
        t('importing.accept')
      }}</UiButton>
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
