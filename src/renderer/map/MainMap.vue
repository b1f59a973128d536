<script setup lang="ts">
import { mapLayers, mapTools } from '../shell/slots'
import { problem, projectEpoch } from '../store'
import MapFrame from './MapFrame.vue'
</script>

<template>
  <MapFrame :key="`${projectEpoch} ${problem.coordinates}`" :problem label="Map">
    <component :is="layer" v-for="(layer, index) in mapLayers" :key="index" />
    <div class="tools floating">
      <component :is="tool" v-for="(tool, index) in mapTools" :key="index" />
    </div>
  </MapFrame>
</template>
