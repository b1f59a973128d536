<script setup lang="ts">
import { siteReference } from '../../model/site'
import { countOf } from '../../model/wording'
import { signed } from '../routes/figures'
import type { Comparison } from './comparison'

defineProps<{ comparison: Comparison }>()

const MOST_SHOWN = 200
const routeName = (number: number | null): string => (number === null ? 'none' : `Route ${number}`)
</script>

<template>
  <table class="table" aria-label="Figures">
    <thead>
      <tr>
        <td class="subject" />
        <th v-for="{ scenario } in comparison.sides" :key="scenario.id" class="num name">
          {{ scenario.name }}
        </th>
        <th class="num name">Change</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ label, decimals, values, change } in comparison.figures" :key="label">
        <th scope="row">{{ label }}</th>
        <td v-for="(value, side) in values" :key="side" class="num">{{ value.toFixed(decimals) }}</td>
        <td class="num" :class="change === 0 ? 'muted' : change < 0 ? 'less' : 'more'">
          {{ signed(change, (size) => size.toFixed(decimals)) }}
        </td>
      </tr>
    </tbody>
  </table>

  <div>
    <h3>What differs in {{ comparison.sides[1].scenario.name }}</h3>
    <p v-for="text in comparison.dataChanges.slice(0, MOST_SHOWN)" :key="text">{{ text }}</p>
    <p v-if="comparison.dataChanges.length === 0" class="muted">Nothing in the data.</p>
  </div>

  <div>
    <h3>
      {{ comparison.changedRoute.length > 0 ? countOf(comparison.changedRoute.length, 'customer') : 'No customer' }}
      changed route
    </h3>
    <table v-if="comparison.changedRoute.length > 0" class="table" aria-label="Changed route">
      <tbody>
        <tr v-for="{ customer, from, to } in comparison.changedRoute.slice(0, MOST_SHOWN)" :key="customer.id">
          <td class="truncate">{{ siteReference(customer) }}</td>
          <td class="num">{{ routeName(from) }} to {{ routeName(to) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-if="Math.max(comparison.changedRoute.length, comparison.dataChanges.length) > MOST_SHOWN" class="hint">
    Each list shows its first {{ MOST_SHOWN }}. The export has them all.
  </p>
</template>

<style scoped>
.table {
  table-layout: fixed;
}
.name {
  vertical-align: bottom;
  white-space: normal;
  overflow-wrap: anywhere;
}
.subject {
  width: 130px;
}
.less,
.more {
  font-weight: 600;
}
.less {
  color: var(--success);
}
.more {
  color: var(--danger);
}
</style>
