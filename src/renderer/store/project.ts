import { computed, ref, shallowRef } from 'vue'
import type { Plan } from '../../model/plan'
import { emptyProblem, type ProblemDraft } from '../../model/problem'
import { activeScenario, newProject, withScenario, type Project, type Scenario } from '../../model/project'

interface Step {
  label: string
  project: Project
}

// Edits share all that they leave alone with the project before, so a step costs little.
const MAX_STEPS = 500
const BLANK = newProject('Untitled', emptyProblem('geographic'))

const current = shallowRef(BLANK)
const saved = shallowRef<Project | null>(BLANK)
const past = shallowRef<Step[]>([])
const future = shallowRef<Step[]>([])
const openings = ref(0)

export const project = computed(() => current.value)
export const scenario = computed(() => activeScenario(current.value))
export const problem = computed(() => scenario.value.problem)
export const plan = computed(() => scenario.value.plan)

/** False on the first screen. */
export const hasProject = computed(() => current.value !== BLANK)
/** Changes whenever another project takes the place of this one. */
export const projectEpoch = computed(() => openings.value)
export const dirty = computed(() => current.value !== saved.value)
export const undoLabel = computed(() => past.value.at(-1)?.label)
export const redoLabel = computed(() => future.value.at(-1)?.label)

/** Makes one step that can be undone. The label says what it does: "Switch trailer access". */
export function commit(label: string, next: Project): void {
  if (next === current.value) return
  past.value = [...past.value.slice(1 - MAX_STEPS), { label, project: current.value }]
  future.value = []
  current.value = next
}

/** Changes the project as part of the last step, as each better plan of one solve does. */
export function amend(next: Project): void {
  future.value = []
  current.value = next
}

export function commitScenario(label: string, next: Scenario): void {
  if (!current.value.scenarios.includes(next)) commit(label, withScenario(current.value, next))
}

export function commitProblem(label: string, next: ProblemDraft): void {
  if (next !== problem.value) commitScenario(label, { ...scenario.value, problem: next })
}

export function commitPlan(label: string, next: Plan | null): void {
  if (next !== plan.value) commitScenario(label, { ...scenario.value, plan: next })
}

export function undo(): void {
  takeStep(past, future)
}

export function redo(): void {
  takeStep(future, past)
}

function takeStep(from: typeof past, to: typeof past): void {
  const step = from.value.at(-1)
  if (!step) return
  from.value = from.value.slice(0, -1)
  to.value = [...to.value, { label: step.label, project: current.value }]
  // The name follows the file, and Save as is no step.
  const { name } = current.value
  current.value = step.project.name === name ? step.project : { ...step.project, name }
}

/** Starts on a project with no history. Without one, returns to the first screen. */
export function openProject(next: Project = BLANK): void {
  past.value = []
  future.value = []
  current.value = saved.value = next
  openings.value++
}

/** Records what is on disk; null when nothing is, as for restored work. */
export function markSaved(written: Project | null): void {
  saved.value = written
}
