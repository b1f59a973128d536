<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { formatLoad, sumLoads } from '../../model/load'
import { activeCustomers } from '../../model/problem'
import { countOf, formatCount } from '../../model/wording'
import PreviewMap from '../map/PreviewMap.vue'
import { notifyError, problem } from '../store'
import { UiButton, UiDialog, UiNotice, UiProgress, UiSegments, type Option } from '../ui'
import ColumnMapping from './ColumnMapping.vue'
import ImportFindings from './ImportFindings.vue'
import ImportMap from './ImportMap.vue'
import ImportQuestions from './ImportQuestions.vue'
import ReadingOptions from './ReadingOptions.vue'
import { chooseImport, closeImport, type ImportRequest } from './request'
import SourceOptions from './SourceOptions.vue'
import { useTableImport, type ImportMode } from './use-table-import'
import ValueMeanings from './ValueMeanings.vue'

const { request } = defineProps<{ request: ImportRequest }>()
const { table, benchmark, error, busy, mode, choices, remembered, hasWork, choose, forget, accept } =
  useTableImport(request)

const modes: Option<ImportMode>[] = [
  { value: 'replace', label: 'Replace the customers' },
  { value: 'orders', label: 'Orders for these customers', disabled: problem.value.customers.length === 0 },
  { value: 'new', label: 'New project' },
]

const read = computed(() => table.value?.problem ?? benchmark.value)
const isReady = computed(() => read.value && !busy.value && !error.value && !table.value?.questions.length)
// Once the file is read, Enter takes it as it is.
const acceptButton = useTemplateRef('acceptButton')
watch(read, () => isReady.value && acceptButton.value?.$el.focus(), { once: true, flush: 'post' })

const summary = computed(() => {
  if (!read.value || table.value?.questions.length) return ''
  const { measures, parkings } = read.value
  const customers = activeCustomers(read.value)
  const demands = customers.map(({ demand }) => demand)
  return [
    countOf(customers.length, 'customer'),
    `${formatCount(customers.filter(({ trailerAccess }) => !trailerAccess).length)} without trailer access`,
    ...(parkings.length > 0 ? [countOf(parkings.length, 'parking place')] : []),
    `demand ${formatLoad(sumLoads(demands, measures.length), measures)}`,
  ].join(' · ')
})
</script>

<template>
  <UiDialog :title="`Import ${request.name}`" :width="table ? 1240 : 560" @close="closeImport">
    <div v-if="table" class="layout" :aria-busy="busy">
      <div class="side stack">
        <UiSegments v-if="hasWork" v-model="mode" label="What the list is for" :options="modes" />
        <UiNotice v-if="error" tone="error">{{ error }}</UiNotice>
        <ImportQuestions :table :choices @choose="choose" />
        <UiNotice v-if="remembered">
          Your corrections to the last file with these headers were applied.
          <template #actions><UiButton small @click="forget">Start afresh</UiButton></template>
        </UiNotice>
        <div class="settings stack">
          <SourceOptions :table @choose="choose" />
          <ColumnMapping :table :choices @choose="choose" />
          <ValueMeanings :table :choices @choose="choose" />
          <ReadingOptions :table @choose="choose" />
        </div>
      </div>
      <div class="side stack">
        <ImportMap :table :choices @choose="choose" />
        <ImportFindings :table />
      </div>
    </div>
    <div v-else-if="benchmark" class="stack">
      <p>This is a benchmark file. It opens as a new project, with its own fleet.</p>
      <PreviewMap class="benchmark" :problem="benchmark" />
    </div>
    <UiNotice v-else-if="error" tone="error">{{ error }}</UiNotice>
    <UiProgress v-else :fraction="null" label="Reading the file" />

    <template #footer>
      <p class="grow muted truncate" role="status">{{ summary }}</p>
      <UiButton @click="closeImport">Cancel</UiButton>
      <UiButton v-if="error && !read" variant="primary" @click="chooseImport(request.purpose).catch(notifyError)"
        >Choose another file</UiButton
      >
      <UiButton v-else ref="acceptButton" variant="primary" :disabled="!isReady" @click="accept().catch(notifyError)"
        >Import</UiButton
      >
    </template>
  </UiDialog>
</template>

<style scoped>
.layout {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  gap: var(--space-4);
  height: min(760px, 100vh - 180px);
}
.side {
  min-height: 0;
}
.side > * {
  flex-shrink: 0;
}
.side > .settings {
  flex: 1 1 0;
  gap: var(--space-4);
  min-height: 120px;
  padding: 2px var(--space-2) 2px 2px;
  overflow-y: auto;
}
.benchmark {
  flex: none;
  height: 320px;
}
</style>
