<script setup lang="ts">
import { ChevronDown } from '@lucide/vue'
import { ref, useId, useTemplateRef, type Component } from 'vue'
import { stepByKey, type MenuItem } from './choices'
import UiButton from './UiButton.vue'

const { variant = 'quiet' } = defineProps<{
  label: string
  icon?: Component
  /** Shows the icon alone. */
  hideLabel?: boolean
  variant?: 'quiet' | 'plain'
  items: readonly (MenuItem | 'separator')[]
}>()

const anchor = useTemplateRef('anchor')
const menu = useTemplateRef('menu')
const menuId = useId()
const open = ref(false)
const MARGIN = 4

const enabledItems = (): HTMLElement[] => [...(menu.value?.querySelectorAll<HTMLElement>('button:enabled') ?? [])]

function onToggle(event: ToggleEvent): void {
  open.value = event.newState === 'open'
  if (!open.value || !anchor.value || !menu.value) return
  const { left, right, top, bottom } = anchor.value.getBoundingClientRect()
  const { offsetWidth, offsetHeight, style } = menu.value
  style.left = `${left + offsetWidth < innerWidth - MARGIN ? left : right - offsetWidth}px`
  style.top = `${bottom + offsetHeight < innerHeight - MARGIN ? bottom + MARGIN : Math.max(0, top - offsetHeight - MARGIN)}px`
  enabledItems()[0]?.focus()
}

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Tab') return menu.value?.hidePopover()
  const items = enabledItems()
  const next = stepByKey(event.key, items.indexOf(event.target as HTMLElement), items.length)
  if (next === undefined) return
  event.preventDefault()
  items[next]?.focus()
}

function choose(item: MenuItem): unknown {
  menu.value?.hidePopover()
  return item.run()
}
</script>

<template>
  <span ref="anchor" class="anchor">
    <UiButton
      v-bind="{ icon, popovertarget: menuId }"
      :variant="variant === 'plain' ? undefined : variant"
      :label="hideLabel ? label : undefined"
      aria-haspopup="menu"
      :aria-expanded="open"
    >
      <template v-if="!hideLabel" #default>{{ label }} <ChevronDown :size="14" aria-hidden="true" /></template>
    </UiButton>
    <div
      :id="menuId"
      ref="menu"
      popover
      class="menu floating"
      :class="{ placed: open }"
      role="menu"
      :aria-label="label"
      @toggle="onToggle"
      @keydown.stop="onKey"
    >
      <template v-for="(item, index) in items" :key="index">
        <hr v-if="item === 'separator'" />
        <button v-else type="button" role="menuitem" class="row" :disabled="item.disabled" @click="choose(item)">
          <component :is="item.icon" v-if="item.icon" class="muted" :size="16" aria-hidden="true" />
          <span class="grow truncate">{{ item.label }}</span>
          <span v-if="item.shortcut" class="hint shortcut">{{ item.shortcut }}</span>
        </button>
      </template>
    </div>
  </span>
</template>

<style scoped>
.anchor {
  display: inline-flex;
  flex: none;
}
.menu {
  inset: auto;
  min-width: 180px;
  max-width: 420px;
  max-height: 90vh;
  margin: 0;
  padding: var(--space-1);
  color: var(--text);
}
.menu:not(.placed) {
  opacity: 0;
}
.menu button {
  width: 100%;
  height: var(--control-height);
  padding: 0 var(--space-2);
  border: 0;
  border-radius: 4px;
  background: none;
  text-align: left;
}
.menu button:enabled:is(:hover, :focus-visible) {
  background: var(--hover);
  cursor: pointer;
}
.menu button:disabled {
  opacity: 0.45;
}
.shortcut {
  margin-left: var(--space-4);
}
hr {
  margin: var(--space-1) 0;
  border: 0;
  border-top: 1px solid var(--border);
}
</style>
