<script setup lang="ts">
import { computed } from 'vue'
import { countOf } from '../../model/wording'
import { UiButton } from '../ui'
import { accepts, aim, aimAt, carried, drop, FIXED_SLOTS, preview, putBack } from './carry'
import { currentRow } from './list-state'
import { actionsOf } from './row-actions'
import type { Slot } from './rows'

const actions = computed(() => actionsOf(currentRow.value))

function dropOn(slot: Slot): void {
  aimAt(slot)
  drop()
}
</script>

<template>
  <div v-if="carried" class="footer stack">
    <div class="columns">
      <UiButton
        v-for="slot in FIXED_SLOTS"
        :key="slot.key"
        small
        :data-slot="slot.key"
        :disabled="!accepts(slot)"
        :variant="aim?.key === slot.key ? 'primary' : undefined"
        @pointermove="$event.buttons === 0 && aimAt(slot)"
        @focus="aimAt(slot)"
        @click="dropOn(slot)"
      >
        {{ slot.label }}
      </UiButton>
      <UiButton small variant="quiet" @click="putBack">Cancel</UiButton>
    </div>
    <div class="preview" role="status" aria-label="Effect of the move">
      <template v-if="preview">
        <p>
          <strong class="num">{{ preview.change }}</strong> with {{ carried.name }} {{ preview.where }}.
        </p>
        <p v-for="message in preview.broken" :key="message" class="broken">{{ message }}</p>
        <p v-if="preview.broken.length === 0" class="kept">
          {{ preview.mendedCount > 0 ? `Mends ${countOf(preview.mendedCount, 'broken rule')}.` : 'Breaks no rule.' }}
        </p>
      </template>
      <p v-else class="muted">
        Point at a place for {{ carried.name }}, or at a route for its best place. Keys: ↑ ↓ place, Page Up and Page
        Down route, Enter drops, Esc cancels.
      </p>
    </div>
  </div>
  <div v-else class="footer actions row" role="group" aria-label="Edit the route">
    <UiButton
      v-for="({ label, icon, shortcut, run }, index) in actions"
      :key="index"
      small
      :icon
      :title="shortcut && `${label} (${shortcut})`"
      @click="run"
    >
      {{ label }}
    </UiButton>
    <span v-if="actions.length === 0" class="hint">Open a route, then drag a stop or select it.</span>
  </div>
</template>

<style scoped>
.footer {
  flex: none;
  padding: var(--space-2) var(--space-3);
  border-top: 1px solid var(--border);
  background: var(--surface-2);
}
.actions {
  min-height: 41px;
  flex-wrap: wrap;
  gap: var(--space-1);
}
/* Fixed, so that the places to drop on stay still while the text changes. */
.preview {
  height: 88px;
  overflow: hidden;
  font-size: var(--font-small);
}
.broken {
  color: var(--danger);
}
.kept {
  color: var(--success);
}
</style>
