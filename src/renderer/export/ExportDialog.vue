<script setup lang="ts">
import { Download, Printer } from '@lucide/vue'
import { computed, nextTick, onMounted, useId, useTemplateRef } from 'vue'
import type { PlanReport } from '../../model/report'
import { countOf } from '../../model/wording'
import { selectedRouteNumber, showDistance, solving } from '../store'
import { UiButton, UiDialog, UiField, UiNotice, UiProgress, UiSegments, UiSelect } from '../ui'
import { DISTANCE_UNIT_OPTIONS } from '../ui/choices'
import { purpose } from './export-state'
import FormatPicker from './FormatPicker.vue'
import { useExport } from './use-export'

const PAPERS = [
  { value: 'A4', label: 'A4' },
  { value: 'Letter', label: 'Letter' },
] as const

const { report } = defineProps<{ report: PlanReport }>()
const { planar, format, routeNumber, settings, busy, fault, run } = useExport()
const printing = purpose.value === 'print'
const formId = useId()
const form = useTemplateRef('form')

// Sheets for the whole plan are the usual wish; a route that is selected is taken only when asked to print.
if (printing) routeNumber.value = selectedRouteNumber.value

const routeOptions = computed(() => [
  { value: null, label: format.value === 'pdf' ? 'All routes, with a summary' : 'All routes' },
  ...report.routes.map(({ number, customerCount, distance }) => ({
    value: number,
    label: `Route ${number}: ${countOf(customerCount, 'stop')}, ${showDistance(distance)}`,
  })),
])

function print(): void {
  if (form.value?.reportValidity()) void run('print')
}

onMounted(async () => {
  await nextTick()
  // Either way, Enter then does what the dialog was opened for.
  const first = printing ? '[type=submit]' : 'input:checked'
  form.value?.closest('dialog')?.querySelector<HTMLElement>(first)?.focus()
})
</script>

<template>
  <UiDialog :title="printing ? 'Print route sheets' : 'Export the plan'" :width="560" @close="purpose = null">
    <form :id="formId" ref="form" class="form" @submit.prevent="run(printing ? 'print' : 'export')">
      <FormatPicker
        v-if="!printing"
        v-model="format"
        :unavailable="planar ? { gpx: 'Needs latitudes and longitudes' } : {}"
      />
      <div class="choices">
        <UiField label="Routes"><UiSelect v-model="routeNumber" label="Routes" :options="routeOptions" /></UiField>
        <UiField label="Delivery date">
          <input v-model="settings.date" class="input" type="date" min="2000-01-01" max="2999-12-31" required />
        </UiField>
        <div class="choice">
          <span class="hint" aria-hidden="true">Paper</span>
          <UiSegments v-model="settings.paper" label="Paper" :options="PAPERS" :disabled="format !== 'pdf'" />
        </div>
        <div v-if="!planar" class="choice">
          <span class="hint" aria-hidden="true">Distances</span>
          <UiSegments
            v-model="settings.distanceUnit"
            label="Distances"
            :options="DISTANCE_UNIT_OPTIONS"
            :disabled="format === 'json'"
          />
        </div>
      </div>
      <UiNotice v-if="solving">The solve is still running. You get the best plan so far.</UiNotice>
      <UiNotice v-if="!report.valid" tone="warning">
        This plan breaks {{ countOf(report.violations.length, 'rule') }} and will be marked so.
        {{ report.violations[0].message }}
      </UiNotice>
      <UiNotice v-if="report.unassigned.length > 0" tone="warning">
        This plan leaves out {{ countOf(report.unassigned.length, 'customer') }}.
      </UiNotice>
      <UiNotice v-if="fault" tone="error">{{ fault }}</UiNotice>
    </form>
    <template #footer>
      <UiProgress v-if="busy" class="grow" :fraction="null" label="Making the file" />
      <UiButton @click="purpose = null">Cancel</UiButton>
      <UiButton v-if="!printing && format === 'pdf'" :icon="Printer" :disabled="busy" @click="print">Print</UiButton>
      <UiButton type="submit" :form="formId" variant="primary" :icon="printing ? Printer : Download" :disabled="busy">
        {{ printing ? 'Print' : 'Export' }}
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.form {
  display: grid;
  gap: var(--space-3);
}
.choices {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-3) var(--space-2);
}
.choice {
  display: grid;
  gap: 3px;
}
</style>
