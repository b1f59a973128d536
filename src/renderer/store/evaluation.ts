import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Finding } from '../../messages/finding'
import { convertDistance, distanceUnitOf } from '../../model/distance-format'
import { evaluatePlan } from '../../model/evaluate'
import { hasDepot, type DistanceTables } from '../../model/problem'
import type { LegLines, RoadFinding } from '../../model/roads'
import { ShiftMemory } from '../../model/shift-memory'
import { indexSites } from '../../model/site-index'
import { createTravel } from '../../model/travel'
import { say } from '../words'
import { plan, problem, project } from './project'
import { bindStore } from './pinia'

const DISTANCES = { km: 'ui.km', mi: 'ui.mi', units: 'ui.units' } as const

const useEvaluationStore = defineStore('evaluation', () => ({
  roadTables: shallowRef<DistanceTables>(),
  roadFindings: shallowRef<RoadFinding[]>([]),
  legLines: shallowRef<LegLines>(),
  /** Road distances are being worked out, so figures may still rest on estimates. */
  roadsPending: ref(false),
}))
export const { roadTables, roadFindings, legLines, roadsPending } = bindStore(useEvaluationStore)

export const sites = computed(() => indexSites(problem.value))
export const travel = computed(() => createTravel(problem.value, roadTables.value))
const judgedShifts = new ShiftMemory()
export const report = computed(() => {
  if (!plan.value || !hasDepot(problem.value)) return null
  return evaluatePlan(problem.value, plan.value, travel.value, judgedShifts.evaluator(problem.value, roadTables.value))
})

/** The number of the route that serves each customer. */
export const routeOfCustomer = computed(() => {
  const numbers = new Map<string, number>()
  for (const { number, visits } of report.value?.routes ?? []) {
    for (const { site, served } of visits) if (served) numbers.set(site.id, number)
  }
  return numbers
})

export const distanceUnit = computed(() => distanceUnitOf(problem.value, project.value.sheets.distanceUnit))

export function distanceFact(km: number): Finding {
  return { code: DISTANCES[distanceUnit.value], distance: convertDistance(km, distanceUnit.value) }
}

export function showDistance(km: number): string {
  return say(distanceFact(km))
}
