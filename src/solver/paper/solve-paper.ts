import { setImmediate as yieldToEvents } from 'node:timers/promises'
import type { Route } from '../../model/plan'
import type { Problem } from '../../model/problem'
import type { SolveSettings } from '../../model/solving'
import type { Travel } from '../../model/travel'
import type { Highs } from '../highs/highs'
import { Random } from '../random'
import { pmx, randomTrip, TRIP_BUILDERS, type Trip } from '../trips'
import { cutTrip, type CutTrip } from './cut-trip'
import { toInstance, type Instance } from './instance'
import { Population } from './population'
import { toPlanRoute } from './routes'

const PAPER_DEFAULTS = { generations: 25, trips: 50 } as const

export interface PaperProgress {
  /** The first population is generation 0. */
  generation: number
  fraction: number
  routesBuilt: number
  pooledRoutes: number
  /** Present when they are a better plan than the last ones sent. */
  routes?: Route[]
}

export interface PaperRun {
  highs: Highs
  signal: AbortSignal
  onProgress(progress: PaperProgress): void
}

/** CoopA as published. It reports a first plan even when the signal has already fired. */
export async function solvePaper(
  problem: Problem,
  travel: Travel,
  settings: SolveSettings,
  run: PaperRun,
): Promise<void> {
  const { generations = PAPER_DEFAULTS.generations, trips = PAPER_DEFAULTS.trips } = settings
  const instance = toInstance(problem, travel)
  const random = new Random(settings.seed)
  const population = new Population(instance)
  const report = reporter(instance, population, generations, run)
  if (instance.count === 0) return report(0, generations + 1)

  for (let generation = 0; generation <= generations; generation++) {
    for (let index = 1; index <= trips; index++) {
      const trip = buildTrip(instance, index, population.parents, random) // route first
      population.admit(cutTrip(instance, trip)) // cluster second
      if (generation === 0 && index === 1) report(0, 0)
      await yieldToEvents()
      if (run.signal.aborted) return report(Math.max(0, generation - 1), generation)
    }
    await population.cooperate(run.highs, run.signal)
    population.replace(trips)
    report(generation, generation + 1)
    if (run.signal.aborted) return
  }
}

/** The five builders take turns. Once there are parents, PMX takes the random builder's place. */
function buildTrip({ count, solo }: Instance, index: number, parents: CutTrip[], random: Random): Trip {
  const build = TRIP_BUILDERS[index % TRIP_BUILDERS.length]
  if (build !== randomTrip || parents.length === 0) return build(count, (from, to) => solo[from][to], random)
  const first = random.below(parents.length)
  const second = (first + 1 + random.below(parents.length - 1)) % parents.length
  return pmx(parents[first].trip, parents[second].trip, random)
}

function reporter(
  instance: Instance,
  population: Population,
  generations: number,
  run: PaperRun,
): (generation: number, populationsDone: number) => void {
  let lastSent: Population['plan'] | undefined
  return (generation, populationsDone) => {
    const { plan, routesBuilt, pool } = population
    const unchanged = lastSent?.length === plan.length && lastSent.every((route, at) => route === plan[at])
    lastSent = plan
    run.onProgress({
      generation,
      fraction: populationsDone / (generations + 1),
      routesBuilt,
      pooledRoutes: pool.size,
      routes: unchanged ? undefined : plan.map((route) => toPlanRoute(instance, route)),
    })
  }
}
