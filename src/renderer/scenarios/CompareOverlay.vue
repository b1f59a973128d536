<script setup lang="ts">
import CompareDialog from './CompareDialog.vue'
import { compared } from './scenario-actions'
</script>

<template>
  <CompareDialog v-if="compared" :ids="compared" @close="compared = undefined" />
</template>
