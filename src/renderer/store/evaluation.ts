import { computed, ref, shallowRef } from 'vue'
import { distanceUnitOf, formatDistance } from '../../model/distance-format'
import { evaluatePlan } from '../../model/evaluate'
import { hasDepot, type DistanceTables } from '../../model/problem'
import type { LegLines, RoadFinding } from '../../model/roads'
import { indexSites } from '../../model/site-index'
import { createTravel } from '../../model/travel'
import { plan, problem, project } from './project'

export const roadTables = shallowRef<DistanceTables>()
export const roadFindings = shallowRef<RoadFinding[]>([])
export const legLines = shallowRef<LegLines>()
/** Road distances are being worked out, so figures may still rest on estimates. */
export const roadsPending = ref(false)

export const sites = computed(() => indexSites(problem.value))
export const travel = computed(() => createTravel(problem.value, roadTables.value))
export const report = computed(() =>
  plan.value && hasDepot(problem.value) ? evaluatePlan(problem.value, plan.value, travel.value) : null,
)

/** The number of the route that serves each customer. */
export const routeOfCustomer = computed(() => {
  const numbers = new Map<string, number>()
  for (const { number, visits } of report.value?.routes ?? []) {
    for (const { site, served } of visits) if (served) numbers.set(site.id, number)
  }
  return numbers
})

export const distanceUnit = computed(() => distanceUnitOf(problem.value, project.value.sheets.distanceUnit))

export function showDistance(km: number): string {
  return formatDistance(km, distanceUnit.value)
}
