<script setup lang="ts">
import { Maximize, Minus, Plus } from '@lucide/vue'
import { UiButton } from '../ui'
import { useMap } from './use-map'

const { map, fit } = useMap()
</script>

<template>
  <div class="controls stack">
    <div class="group floating" role="group" aria-label="Map view">
      <UiButton variant="quiet" :icon="Plus" label="Zoom in" @click="map.zoomIn()" />
      <UiButton variant="quiet" :icon="Minus" label="Zoom out" @click="map.zoomOut()" />
      <UiButton variant="quiet" :icon="Maximize" label="Show all sites" @click="fit()" />
    </div>
    <div v-if="$slots.default" class="group floating" role="group" aria-label="Map tools"><slot /></div>
  </div>
</template>

<style scoped>
.controls {
  position: absolute;
  top: var(--space-2);
  right: var(--space-2);
}
.group {
  display: flex;
  flex-direction: column;
  padding: 1px;
  box-shadow: none;
}
.group:empty {
  display: none;
}
</style>
