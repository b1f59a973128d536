<script setup lang="ts">
import { ref } from 'vue'
import { onCommand } from '../store'
import { UiDialog } from '../ui'
import { COMMAND_KEY } from './shortcuts'

const GROUPS: Record<string, [keys: string, action: string][]> = {
  Anywhere: [
    ['Ctrl+Enter', 'Solve'],
    ['Ctrl+Shift+Enter', 'Re-plan with least change'],
    ['Ctrl+.', 'Stop'],
    ['Ctrl+Z', 'Undo'],
    ['Ctrl+Y', 'Redo'],
    ['Ctrl+F', 'Find a customer'],
    ['Ctrl+I', 'Import'],
    ['Ctrl+E', 'Export'],
    ['Ctrl+P', 'Print the route sheets'],
    ['Ctrl+O', 'Open'],
    ['Ctrl+S', 'Save'],
    ['Esc', 'Select nothing'],
    ['?', 'This list'],
  ],
  'Customer table': [
    ['Up, Down', 'Select; with Shift, a range'],
    ['Ctrl+A', 'Select all shown'],
    ['Space', 'Switch trailer access'],
    ['Enter', 'Edit the details'],
    ['Delete', 'Delete'],
  ],
  'Route list': [
    ['Up, Down', 'Select; while moving, aim'],
    ['Right, Left', 'Open or close a route'],
    ['Space', 'Pick a stop up, or drop it'],
    ['Page Up, Down', 'While moving, aim at a route'],
    ['L', 'Lock or unlock'],
    ['P', 'Choose the parking'],
    ['S', 'Choose when to serve'],
    ['V', 'Choose the vehicles'],
  ],
  Timeline: [
    ['Up, Down', 'Select a route'],
    ['Left, Right', 'Go through its stops'],
  ],
  Map: [
    ['Arrow keys', 'Move the view'],
    ['+ −', 'Zoom'],
  ],
}

const open = ref(false)
onCommand('shortcuts', () => (open.value = true))
</script>

<template>
  <UiDialog v-if="open" title="Keyboard shortcuts" :width="680" @close="open = false">
    <div class="groups">
      <section v-for="(shortcuts, title) in GROUPS" :key="title">
        <h3>{{ title }}</h3>
        <p v-for="[keys, action] in shortcuts" :key="keys" class="row">
          <span class="grow">{{ action }}</span>
          <kbd>{{ keys.replace('Ctrl', COMMAND_KEY) }}</kbd>
        </p>
      </section>
    </div>
  </UiDialog>
</template>

<style scoped>
.groups {
  columns: 2;
  gap: 40px;
}
section {
  padding-bottom: var(--space-3);
  break-inside: avoid;
}
.row {
  height: 24px;
}
kbd {
  padding: 0 6px;
  border: 1px solid var(--border);
  border-radius: 4px;
  background: var(--surface-2);
  font: var(--font-small) / 18px var(--font);
}
</style>
