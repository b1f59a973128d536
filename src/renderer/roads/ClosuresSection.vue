<script setup lang="ts">
import { Construction, X } from '@lucide/vue'
import type { RoadClosure } from '../../model/roads'
import { mapTool } from '../store'
import { UiButton, UiSegments } from '../ui'
import { changeClosure, CLOSED_TO, CLOSING_TOOL, reopen, roadLabel, soughtClosure } from './closures'
import { closedStretches, crop } from './road-state'

defineProps<{ closures: RoadClosure[] }>()
</script>

<template>
  <section class="section">
    <div class="row">
      <h2 class="section-title grow">Closed roads</h2>
      <UiButton
        small
        :icon="Construction"
        :disabled="!crop"
        :pressed="mapTool === CLOSING_TOOL"
        @click="mapTool = mapTool === CLOSING_TOOL ? null : CLOSING_TOOL"
      >
        Close on the map
      </UiButton>
    </div>
    <p v-if="closures.length === 0" class="hint">
      Maps seldom record where a trailer cannot go. Close such a road to trailers, or road works to everyone.
    </p>
    <div v-for="closure in closures" :key="closure.id">
      <div class="row">
        <button
          type="button"
          class="text-button grow truncate"
          title="Show on the map"
          @click="soughtClosure = closure"
        >
          {{ roadLabel(closure) }}
        </button>
        <UiSegments
          :model-value="closure.closedTo"
          :options="CLOSED_TO"
          :label="`${roadLabel(closure)} is closed to`"
          @update:model-value="changeClosure(closure, $event)"
        />
        <UiButton variant="quiet" :icon="X" :label="`Open ${roadLabel(closure)} again`" @click="reopen(closure)" />
      </div>
      <p v-if="closedStretches.get(closure.id) === null" class="hint">
        This map has no road there, so nothing is closed.
      </p>
    </div>
  </section>
</template>
