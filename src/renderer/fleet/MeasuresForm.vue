<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import { MAX_LOAD_MEASURES } from '../../model/load'
import { problem } from '../store'
import { UiButton, UiText } from '../ui'
import { addMeasure, removeMeasure, renameMeasure } from './fleet-actions'
</script>

<template>
  <p class="hint">Orders must fit in every measure. Changing a unit's name does not convert the amounts.</p>
  <div v-for="(unit, measure) in problem.measures" :key="measure" class="row">
    <UiText
      class="grow"
      :label="`Unit of measure ${measure + 1}`"
      placeholder="Unit, such as kg, m³ or pallets"
      :model-value="unit"
      @update:model-value="renameMeasure(measure, $event)"
    />
    <UiButton
      v-if="problem.measures.length > 1"
      small
      variant="quiet"
      :icon="Trash2"
      :label="`Remove measure ${measure + 1}`"
      @click="removeMeasure(measure)"
    />
  </div>
  <div v-if="problem.measures.length < MAX_LOAD_MEASURES">
    <UiButton small :icon="Plus" @click="addMeasure">Add a measure</UiButton>
  </div>
</template>
