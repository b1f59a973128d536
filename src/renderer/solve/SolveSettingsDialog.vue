<script setup lang="ts">
import { computed } from 'vue'
import { DEFAULT_SOLVE_SETTINGS, type SolveSettings } from '../../model/solving'
import { commit, project } from '../store'
import { UiButton, UiDialog, UiField, UiNumber, UiSelect, type Option } from '../ui'
import { patched } from '../ui/patched'

const METHODS: Option<SolveSettings['method']>[] = [
  { value: 'plus', label: 'CoopA plus (recommended)' },
  { value: 'paper', label: 'CoopA as published' },
]
const BACK_ENDS: Option<SolveSettings['highs']>[] = [
  { value: 'auto', label: 'Automatic' },
  { value: 'native', label: 'Native' },
  { value: 'wasm', label: 'WebAssembly' },
]
const METHOD_HINTS = {
  plus: 'Improves routes before it pools them, and models every rule.',
  paper: 'For comparison. It finds longer plans, and names any rule that it does not model.',
}

const emit = defineEmits<{ close: [] }>()
const settings = computed(() => project.value.solve)

function change(patch: Partial<SolveSettings>): void {
  commit('Change the solver settings', { ...project.value, solve: patched(settings.value, patch) })
}

function reset(): void {
  commit('Reset the solver settings', { ...project.value, solve: DEFAULT_SOLVE_SETTINGS })
}
</script>

<template>
  <UiDialog title="Advanced settings" :width="460" @close="emit('close')">
    <div class="form stack">
      <UiField label="Method" :hint="METHOD_HINTS[settings.method]">
        <UiSelect :model-value="settings.method" :options="METHODS" @update:model-value="change({ method: $event })" />
      </UiField>
      <div class="columns">
        <UiField label="Generations">
          <UiNumber
            :model-value="settings.generations"
            optional
            integer
            :min="1"
            :max="100000"
            :placeholder="settings.method === 'paper' ? '25' : 'Automatic'"
            @update:model-value="change({ generations: $event })"
          />
        </UiField>
        <UiField label="Trips">
          <UiNumber
            :model-value="settings.trips"
            optional
            integer
            :min="1"
            :max="10000"
            :placeholder="settings.method === 'paper' ? '50' : 'Automatic'"
            @update:model-value="change({ trips: $event })"
          />
        </UiField>
        <UiField label="Time limit">
          <UiNumber
            :model-value="settings.seconds"
            optional
            :min="0.1"
            :max="86400"
            unit="s"
            placeholder="None"
            @update:model-value="change({ seconds: $event })"
          />
        </UiField>
      </div>
      <p class="hint">
        Each generation builds this many trips, cuts them into routes and pools them; HiGHS then chooses the best set.
        The solve ends after the last generation or at the time limit, whichever comes first.
      </p>
      <div class="columns">
        <UiField label="Seed">
          <UiNumber
            :model-value="settings.seed"
            integer
            :min="0"
            :max="2 ** 31 - 1"
            @update:model-value="change({ seed: $event })"
          />
        </UiField>
        <UiField label="Threads">
          <UiNumber
            :model-value="settings.threads"
            optional
            integer
            :min="1"
            :max="64"
            placeholder="All cores"
            @update:model-value="change({ threads: $event })"
          />
        </UiField>
        <UiField label="HiGHS">
          <UiSelect
            :model-value="settings.highs"
            :options="BACK_ENDS"
            @update:model-value="change({ highs: $event })"
          />
        </UiField>
      </div>
      <p class="hint">Without a time limit, the same seed gives the same plan.</p>
    </div>
    <template #footer>
      <UiButton @click="reset">Reset to defaults</UiButton>
      <UiButton variant="primary" @click="emit('close')">Done</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.form {
  gap: var(--space-3);
}
</style>
