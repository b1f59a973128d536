<script setup lang="ts">
import { Download } from '@lucide/vue'
import { report, runCommand } from '../store'
import { UiButton } from '../ui'
</script>

<template>
  <UiButton
    :icon="Download"
    :disabled="!report"
    :title="report ? 'Print route sheets or export the plan' : 'Solve first'"
    @click="runCommand('export')"
  >
    Export
  </UiButton>
</template>
