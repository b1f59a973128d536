<script setup lang="ts">
import { computed } from 'vue'
import { workingHours, type RestBreak, type Rules } from '../../model/problem'
import { formatClock, MINUTES_PER_DAY, type TimeWindow } from '../../model/time'
import { commitProblem, problem } from '../store'
import { UiField, UiNumber, UiSwitch } from '../ui'
import { patched } from '../ui/patched'
import WindowFields from '../ui/WindowFields.vue'
import TravelSection from './TravelSection.vue'

const USUAL_BREAK: RestBreak = { minutes: 45, window: { open: 11 * 60, close: 13 * 60 } }
const HANDLING = [
  { key: 'unhitchMinutes', label: 'Unhitch' },
  { key: 'transferMinutes', label: 'Move goods' },
  { key: 'hitchMinutes', label: 'Hitch up' },
] as const

const rules = computed(() => problem.value.rules)
const shiftHours = computed(() => rules.value.maxShiftMinutes && rules.value.maxShiftMinutes / 60)

function change(label: string, patch: Partial<Rules>): void {
  commitProblem(label, { ...problem.value, rules: patched(rules.value, patch) })
}

function changeBreak(patch: Partial<RestBreak>): void {
  change('Change the rest break', { restBreak: { ...USUAL_BREAK, ...rules.value.restBreak, ...patch } })
}

function changeDepotHours(window: TimeWindow | undefined): void {
  const { depot } = problem.value
  if (depot) commitProblem('Change the depot hours', { ...problem.value, depot: patched(depot, { window }) })
}
</script>

<template>
  <section class="section">
    <h2 class="section-title">Working day</h2>
    <div class="columns">
      <WindowFields
        v-if="problem.depot"
        :model-value="problem.depot.window"
        from-label="Depot opens"
        to-label="Depot closes"
        @update:model-value="changeDepotHours"
      />
      <UiField label="Longest shift">
        <UiNumber
          :model-value="shiftHours"
          optional
          :min="0.1"
          unit="h"
          placeholder="Any"
          @update:model-value="
            change('Change the longest shift', { maxShiftMinutes: $event && Math.round($event * 60) })
          "
        />
      </UiField>
    </div>
    <p v-if="!problem.depot" class="hint">Choose a depot to set its hours.</p>
    <p v-else-if="!problem.depot.window" class="hint">
      Without depot hours, routes may leave from {{ formatClock(workingHours(problem).open) }} and return at any time.
    </p>
    <UiSwitch
      label="Rest break"
      :model-value="Boolean(rules.restBreak)"
      @update:model-value="change('Switch the rest break', { restBreak: $event ? USUAL_BREAK : undefined })"
    />
    <div v-if="rules.restBreak" class="columns">
      <WindowFields
        :model-value="rules.restBreak.window"
        required
        from-label="Starts from"
        to-label="Starts by"
        @update:model-value="changeBreak({ window: $event })"
      />
      <UiField label="Lasts">
        <UiNumber
          :model-value="rules.restBreak.minutes"
          :min="1"
          :max="MINUTES_PER_DAY"
          unit="min"
          @update:model-value="changeBreak({ minutes: $event })"
        />
      </UiField>
    </div>
  </section>

  <section class="section">
    <h2 class="section-title">Parking the trailer</h2>
    <p class="hint">A trailer may wait at a parking place, or at a customer of its route that allows it.</p>
    <div class="switches">
      <UiSwitch
        label="It may also wait at the depot"
        :model-value="rules.parkAtDepot"
        @update:model-value="change('Switch parking at the depot', { parkAtDepot: $event })"
      />
      <UiSwitch
        label="Goods may be moved from trailer to truck"
        :model-value="rules.loadTransfer"
        @update:model-value="change('Switch load transfer', { loadTransfer: $event })"
      />
    </div>
    <div class="columns">
      <UiField v-for="{ key, label } in HANDLING" :key :label>
        <UiNumber
          :model-value="rules[key]"
          :min="0"
          :max="MINUTES_PER_DAY"
          unit="min"
          :disabled="key === 'transferMinutes' && !rules.loadTransfer"
          @update:model-value="change('Change the handling time', { [key]: $event })"
        />
      </UiField>
    </div>
  </section>

  <TravelSection />
</template>

<style scoped>
.switches {
  display: grid;
}
</style>
