<script setup lang="ts" generic="Item">
import { computed, ref, useTemplateRef } from 'vue'
import { useSize } from './use-size'

/** Draws only the rows in view. It fills a flex column, or takes the height that it is given. */
const props = defineProps<{ items: readonly Item[]; rowHeight: number }>()
defineSlots<{ default(row: { item: Item; index: number }): unknown }>()

const SPARE_ROWS = 4
const viewport = useTemplateRef('viewport')
const size = useSize(viewport)
const scrollTop = ref(0)

const shown = computed(() => {
  const count = Math.ceil(size.height / props.rowHeight) + 2 * SPARE_ROWS
  const wanted = Math.floor(scrollTop.value / props.rowHeight) - SPARE_ROWS
  const first = Math.max(0, Math.min(wanted, props.items.length - count))
  return props.items.slice(first, first + count).map((item, offset) => ({ item, index: first + offset }))
})

function scrollToIndex(index: number): void {
  const element = viewport.value
  if (!element || index < 0) return
  const top = index * props.rowHeight
  element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + props.rowHeight - element.clientHeight))
  scrollTop.value = element.scrollTop
}

defineExpose({ scrollToIndex })
</script>

<template>
  <div ref="viewport" class="viewport" @scroll="scrollTop = viewport?.scrollTop ?? 0">
    <div class="rows" role="presentation" :style="{ height: `${items.length * rowHeight}px` }">
      <div
        v-for="{ item, index } in shown"
        :key="index"
        class="slot"
        role="presentation"
        :style="{ top: `${index * rowHeight}px`, height: `${rowHeight}px` }"
      >
        <slot :item :index />
      </div>
    </div>
  </div>
</template>

<style scoped>
.viewport {
  flex: 1 1 auto;
  min-height: 0;
  overflow: hidden auto;
}
.rows {
  position: relative;
}
.slot {
  position: absolute;
  display: grid;
  grid-template: 100% / 100%;
  width: 100%;
}
</style>
