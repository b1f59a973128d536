<script setup lang="ts">
import { findingCount, heldSolve, problemFaults, solveAnyway } from '../store'
import { UiButton, UiDialog } from '../ui'
import ChecksList from './ChecksList.vue'

const close = (): null => (heldSolve.value = null)
</script>

<template>
  <UiDialog
    v-if="heldSolve"
    :title="
      problemFaults.length > 0 ? 'Before you can solve' : findingCount > 0 ? 'Not everything fits' : 'Ready to solve'
    "
    :width="640"
    @close="close"
  >
    <div class="stack">
      <p v-if="problemFaults.length === 0 && findingCount > 0">
        Put this right now, or solve anyway: the plan then serves as many customers as it can, higher priority first.
      </p>
      <ChecksList before-solving @leave="close" />
    </div>
    <template #footer>
      <UiButton @click="close">Cancel</UiButton>
      <UiButton variant="primary" autofocus :disabled="problemFaults.length > 0" @click="solveAnyway(heldSolve)">
        {{ findingCount > 0 && problemFaults.length === 0 ? 'Solve anyway' : 'Solve now' }}
      </UiButton>
    </template>
  </UiDialog>
</template>
