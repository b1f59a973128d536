import type { Plan } from './plan'
import type { ProblemDraft } from './problem'
import { DEFAULT_SOLVE_SETTINGS, type SolveSettings } from './solving'

export interface Scenario {
  id: string
  name: string
  problem: ProblemDraft
  plan: Plan | null
}

export interface SheetSettings {
  distanceUnit: 'km' | 'mi'
  paper: 'A4' | 'Letter'
  /** The day that the sheets are for, as YYYY-MM-DD. Default: the day they are made. */
  date?: string
}

/** Everything that a `.drawbar` file holds. It is plain JSON data, and edits make a new value. */
export interface Project {
  name: string
  /** The first is the plan in force; the others are what-ifs. */
  scenarios: Scenario[]
  activeScenarioId: string
  solve: SolveSettings
  sheets: SheetSettings
}

export function newProject(name: string, problem: ProblemDraft): Project {
  return {
    name,
    scenarios: [{ id: 'main', name: 'Main plan', problem, plan: null }],
    activeScenarioId: 'main',
    solve: DEFAULT_SOLVE_SETTINGS,
    sheets: { distanceUnit: 'km', paper: 'A4' },
  }
}

export function activeScenario(project: Project): Scenario {
  return project.scenarios.find(({ id }) => id === project.activeScenarioId) ?? project.scenarios[0]
}

export function withScenario(project: Project, scenario: Scenario): Project {
  return { ...project, scenarios: project.scenarios.map((each) => (each.id === scenario.id ? scenario : each)) }
}
