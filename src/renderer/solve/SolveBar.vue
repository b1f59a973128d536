<script setup lang="ts">
import { Play, SlidersHorizontal, Square, Wrench } from '@lucide/vue'
import { computed, ref } from 'vue'
import { EFFORT_SECONDS } from '../../model/solving'
import { commit, plan, project, solve, solveRun, solving, stopSolve } from '../store'
import { UiButton, UiSegments } from '../ui'
import SolveSettingsDialog from './SolveSettingsDialog.vue'

const EFFORTS: { label: string; value: number | undefined }[] = [
  { label: 'Quick', value: EFFORT_SECONDS.quick },
  { label: 'Balanced', value: EFFORT_SECONDS.balanced },
  { label: 'Thorough', value: EFFORT_SECONDS.thorough },
]
const EFFORT_HINT = EFFORTS.map(({ label, value }) => `${label} ${value} s`).join(', ')

const settingsOpen = ref(false)

/** A preset stands for the default method with only its time set; anything else shows as a pressed settings button. */
const effort = computed({
  get: () => {
    const { method, generations, trips, seconds } = project.value.solve
    const plain = method === 'plus' && generations === undefined && trips === undefined
    return plain ? EFFORTS.find(({ value }) => value === seconds)?.value : undefined
  },
  set: (seconds) => {
    const { generations: _generations, trips: _trips, ...kept } = project.value.solve
    commit('Change the solve time', { ...project.value, solve: { ...kept, method: 'plus', seconds } })
  },
})
</script>

<template>
  <div class="row" role="group" aria-label="Solving">
    <UiSegments v-model="effort" label="Effort" :options="EFFORTS" :title="EFFORT_HINT" :disabled="solving" />
    <UiButton
      variant="quiet"
      :icon="SlidersHorizontal"
      label="Advanced settings"
      :pressed="effort === undefined || undefined"
      :disabled="solving"
      @click="settingsOpen = true"
    />
    <UiButton
      :icon="Wrench"
      title="Repair the plan, keeping customers on their trucks and in their order wherever possible"
      :disabled="solving || !plan"
      @click="solve('least-change')"
    >
      Least change
    </UiButton>
    <UiButton
      class="main"
      :variant="solving ? 'danger' : 'primary'"
      :icon="solving ? Square : Play"
      :title="solving ? 'Stop and keep the best plan so far' : 'Find the best plan; anything not locked may change'"
      @click="solving ? stopSolve() : solve('best')"
    >
      {{ solveRun?.state === 'stopping' ? 'Stopping' : solving ? 'Stop' : 'Solve' }}
    </UiButton>
    <SolveSettingsDialog v-if="settingsOpen" @close="settingsOpen = false" />
  </div>
</template>

<style scoped>
.main {
  width: 96px;
}
</style>
