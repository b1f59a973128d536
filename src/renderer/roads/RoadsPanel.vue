<script setup lang="ts">
import { problem } from '../store'
import ClosuresSection from './ClosuresSection.vue'
import ExtractSection from './ExtractSection.vue'
import FindingsSection from './FindingsSection.vue'
import OnlineSection from './OnlineSection.vue'
import { findings, roads } from './road-state'
import VehiclesSection from './VehiclesSection.vue'
</script>

<template>
  <p v-if="problem.coordinates === 'planar'" class="empty">
    A map needs latitudes and longitudes. These customers have plain x and y positions.
  </p>
  <template v-else>
    <ExtractSection />
    <template v-if="roads">
      <FindingsSection v-if="findings.length > 0" />
      <VehiclesSection :roads />
      <ClosuresSection :closures="roads.closures" />
    </template>
    <OnlineSection />
  </template>
</template>
