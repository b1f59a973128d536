<script setup lang="ts">
import { CalendarCheck, CalendarOff, Lock, LockOpen, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { setCustomerLocks } from '../../model/edits/routes'
import { siteLabel } from '../../model/site'
import { countOf } from '../../model/wording'
import { deleteSites, switchAccess, switchSkipped } from '../customers/site-actions'
import { commitPlan, plan, problem, routeOfCustomer, selectedSiteIds, sites } from '../store'
import { UiButton } from '../ui'

const ids = computed(() => [...selectedSiteIds.value])
const customers = computed(() => problem.value.customers.filter(({ id }) => selectedSiteIds.value.has(id)))
const title = computed(() =>
  ids.value.length === 1 ? siteLabel(sites.value.get(ids.value[0])!.site) : countOf(ids.value.length, 'site'),
)
const accesses = computed(() => new Set(customers.value.map(({ trailerAccess }) => trailerAccess)))
const allSkipped = computed(() => customers.value.every(({ skipped }) => skipped))
const planned = computed(() => ids.value.filter((id) => routeOfCustomer.value.has(id)))
const allLocked = computed(() => {
  const locked = new Set(plan.value?.routes.flatMap(({ lockedCustomers = [] }) => lockedCustomers))
  return planned.value.every((id) => locked.has(id))
})

function switchLocks(): void {
  const label = `${allLocked.value ? 'Unlock' : 'Lock'} ${title.value}`
  if (plan.value) commitPlan(label, setCustomerLocks(plan.value, planned.value, !allLocked.value))
}
</script>

<template>
  <strong class="name truncate" :title>{{ title }}</strong>
  <UiButton v-if="accesses.has(true)" small @click="switchAccess(ids, false)">Close to trailers</UiButton>
  <UiButton v-if="accesses.has(false)" small @click="switchAccess(ids, true)">Open to trailers</UiButton>
  <UiButton
    v-if="planned.length > 0"
    small
    variant="quiet"
    :icon="allLocked ? LockOpen : Lock"
    :label="allLocked ? 'Free from the truck' : 'Lock to the truck'"
    @click="switchLocks"
  />
  <UiButton
    v-if="customers.length > 0"
    small
    variant="quiet"
    :icon="allSkipped ? CalendarCheck : CalendarOff"
    :label="allSkipped ? 'Deliver to the selection today' : 'Skip the selection today'"
    @click="switchSkipped(ids, !allSkipped)"
  />
  <UiButton small variant="quiet" :icon="Trash2" label="Delete the selection" @click="deleteSites(ids)" />
</template>

<style scoped>
.name {
  max-width: 160px;
}
</style>
