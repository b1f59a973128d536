<script setup lang="ts">
import { routeColour } from '../../model/route-colour'
import { isDark } from '../store'

defineProps<{ number: number }>()
</script>

<template>
  <span class="badge num" :style="{ '--route': routeColour(number, isDark) }">{{ number }}</span>
</template>

<style scoped>
.badge {
  display: inline-block;
  flex: none;
  min-width: 26px;
  padding: 0 4px;
  border-left: 5px solid var(--route);
  border-radius: 3px;
  background: color-mix(in srgb, var(--route) 20%, var(--surface));
  color: var(--text);
  font-size: var(--font-small);
  font-weight: 600;
  line-height: 18px;
  text-align: center;
}
</style>
