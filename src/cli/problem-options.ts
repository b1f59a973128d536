import { readFile } from 'node:fs/promises'
import { basename } from 'node:path'
import type { Command } from 'commander'
import type { Engine } from '../engine/api'
import { readBenchmark } from '../formats/benchmark'
import { looksLikeProject, readProject } from '../formats/project-file'
import type { Plan } from '../model/plan'
import type { ProblemDraft } from '../model/problem'
import { activeScenario, type Project } from '../model/project'
import { roadSettings } from '../model/roads'
import { addFleetOptions, withFleetOptions, type FleetOptions } from './options/fleet'
import { addRuleOptions, withRuleOptions, type RuleOptions } from './options/rules'

export interface ProblemOptions extends FleetOptions, RuleOptions {
  roads?: string
}

export interface LoadedProblem {
  problem: ProblemDraft
  plan?: Plan
  project?: Project
  warnings: string[]
}

export function addProblemOptions(command: Command): Command {
  addFleetOptions(command)
  addRuleOptions(command)
  return command.option('--roads <map.osm.pbf>', 'drive on the roads of an OpenStreetMap extract')
}

export async function loadProblem(file: string, options: ProblemOptions, engine: Engine): Promise<LoadedProblem> {
  const bytes = await readFile(file)
  const project = looksLikeProject(bytes) ? readProject(bytes, basename(file)) : undefined
  const scenario = project && activeScenario(project)
  const read = scenario?.problem ?? readBenchmark(bytes.toString(), basename(file))
  let problem = withRuleOptions(await withFleetOptions(read, options), options)
  if (options.roads) {
    const map = await engine.call('addRoadMap', { file: options.roads, problem })
    problem = { ...problem, roads: roadSettings(map, problem.roads) }
  }
  return { problem, plan: scenario?.plan ?? undefined, project, warnings: [] }
}
