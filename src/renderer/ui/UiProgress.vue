<script setup lang="ts">
/** A null fraction is work of unknown length. */
defineProps<{ fraction: number | null; label: string }>()
</script>

<template>
  <div
    class="progress"
    role="progressbar"
    :aria-label="label"
    :aria-valuenow="fraction === null ? undefined : Math.round(fraction * 100)"
  >
    <div :class="{ unknown: fraction === null }" :style="{ width: `${(fraction ?? 0.3) * 100}%` }" />
  </div>
</template>

<style scoped>
.progress {
  min-width: 40px;
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--border);
}
.progress div {
  height: 100%;
  background: var(--accent);
}
.unknown {
  animation: sweep 1.4s ease-in-out infinite;
}
@keyframes sweep {
  from {
    translate: -100%;
  }
  to {
    translate: 340%;
  }
}
</style>
