<script setup lang="ts">
import { computed, ref } from 'vue'
import { describeFlag, type TableImport } from '../../model/importing'
import { formatCount } from '../../model/wording'
import { UiSegments, UiVirtualList } from '../ui'

const { table } = defineProps<{ table: TableImport }>()

/** Up to here lines wrap; a longer list draws only the lines in view. */
const MOST_WRAPPED = 300

const lists = computed(() => {
  const { flags, notes, orders } = table
  const all = {
    'Left out': flags.filter(({ leftOut }) => leftOut).map(describeFlag),
    'To check': flags.filter(({ leftOut }) => !leftOut).map(describeFlag),
    New: [
      ...(orders?.added ?? []),
      ...(orders?.unplaced ?? []).map((id) => `${id}: not added, because it has no position`),
    ],
    'No order': orders?.withoutOrder ?? [],
    Assumed: notes.map(({ text }) => text),
  }
  return new Map(Object.entries(all).filter(([, lines]) => lines.length > 0))
})
const options = computed(() =>
  [...lists.value].map(([value, lines]) => ({ value, label: `${value} (${formatCount(lines.length)})` })),
)
const chosen = ref('')
const shown = computed(() => (lists.value.has(chosen.value) ? chosen.value : (options.value.at(0)?.value ?? '')))
const lines = computed(() => lists.value.get(shown.value) ?? [])
</script>

<template>
  <section v-if="lists.size > 0" class="findings stack" aria-label="Findings">
    <h3 v-if="options.length === 1" class="section-title">{{ options[0].label }}</h3>
    <UiSegments v-else :model-value="shown" label="Show" :options @update:model-value="chosen = $event" />
    <ul v-if="lines.length <= MOST_WRAPPED" class="lines" tabindex="0" :aria-label="shown">
      <li v-for="(line, at) in lines" :key="at">{{ line }}</li>
    </ul>
    <UiVirtualList v-else v-slot="{ item }" :items="lines" :row-height="24" tabindex="0">
      <p class="truncate" :title="item">{{ item }}</p>
    </UiVirtualList>
  </section>
  <p v-else class="muted">Every row was read, and nothing had to be assumed.</p>
</template>

<style scoped>
.findings {
  height: 200px;
}
.lines {
  flex: 1 1 0;
  margin: 0;
  padding: 0;
  overflow-y: auto;
  overflow-wrap: anywhere;
  list-style: none;
}
.lines li {
  padding-block: 3px;
  border-bottom: 1px solid var(--border);
}
</style>
