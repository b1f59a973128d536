<script setup lang="ts">
import { computed, ref } from 'vue'
import { siteLabel } from '../../model/site'
import { countOf } from '../../model/wording'
import { switchAccess } from '../customers/site-actions'
import { selectSites, sites } from '../store'
import { UiButton, UiNotice } from '../ui'
import { findings } from './road-state'

const FIRST_FEW = 5

const showsAll = ref(false)
const markable = computed(() =>
  findings.value.flatMap(({ siteId, kind }) => {
    const found = sites.value.get(siteId)
    return kind === 'truck-only' && found?.kind === 'customer' ? [found.site] : []
  }),
)
const others = computed(() =>
  findings.value.filter(({ siteId, kind }) => kind !== 'truck-only' || sites.value.get(siteId)?.kind !== 'customer'),
)
const shown = <Item,>(items: Item[]): Item[] => (showsAll.value ? items : items.slice(0, FIRST_FEW))
</script>

<template>
  <section class="section">
    <h2 class="section-title">To check</h2>
    <UiNotice v-if="markable.length > 0" tone="warning">
      Only the truck alone can reach {{ countOf(markable.length, 'customer') }}:
      <ul>
        <li v-for="site in shown(markable)" :key="site.id">
          <button type="button" class="text-button name" @click="selectSites([site.id])">{{ siteLabel(site) }}</button>
        </li>
      </ul>
      <template #actions>
        <UiButton
          small
          @click="
            switchAccess(
              markable.map(({ id }) => id),
              false,
            )
          "
          >Mark as no trailer access</UiButton
        >
      </template>
    </UiNotice>
    <UiNotice
      v-for="{ siteId, kind, text } in shown(others)"
      :key="kind + siteId"
      :tone="kind === 'far' ? 'info' : 'warning'"
    >
      <button type="button" class="text-button" title="Show on the map" @click="selectSites([siteId])">
        {{ text }}
      </button>
    </UiNotice>
    <UiButton v-if="!showsAll && Math.max(markable.length, others.length) > FIRST_FEW" small @click="showsAll = true">
      Show all {{ findings.length }}
    </UiButton>
  </section>
</template>

<style scoped>
ul {
  margin: var(--space-1) 0 0;
  padding: 0;
  list-style: none;
}
.name {
  text-decoration: underline;
}
</style>
