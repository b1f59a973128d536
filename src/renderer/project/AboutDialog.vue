<script setup lang="ts">
import { onMounted, shallowRef } from 'vue'
import { host } from '../host'
import { UiDialog } from '../ui'

defineEmits<{ close: [] }>()
const facts = shallowRef<[string, string | undefined][]>([])

onMounted(async () => {
  const about = await host.ask('about', null)
  facts.value = [
    ['Version', about.version],
    ['Runs in', about.electron ? `Electron ${about.electron}` : 'Browser mode'],
    ['Chromium', about.chrome],
    ['Node', about.node],
    ['System', about.system],
    ['Projects', about.electron ? undefined : about.projectsDir],
    ['Log file', about.logPath],
  ]
})
</script>

<template>
  <UiDialog title="About Drawbar" :width="520" @close="$emit('close')">
    <div class="stack">
      <p>Offline route planning for trucks with trailers. Free software under the MIT licence.</p>
      <dl>
        <template v-for="[label, value] in facts.filter(([, value]) => value)" :key="label">
          <dt class="muted">{{ label }}</dt>
          <dd>{{ value }}</dd>
        </template>
      </dl>
    </div>
  </UiDialog>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: var(--space-1) var(--space-4);
  margin: 0;
}
dd {
  margin: 0;
  overflow-wrap: anywhere;
  user-select: text;
}
</style>
