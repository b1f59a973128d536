import { withScenario, type Project, type Scenario } from '../project'

function freeName({ scenarios }: Project, wanted: string): string {
  const taken = new Set(scenarios.map(({ name }) => name))
  let name = wanted
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`
  return name
}

/** The new scenario is the last. It is not opened. */
export function addScenario(project: Project, { name, problem, plan }: Omit<Scenario, 'id'>): Project {
  const taken = new Set(project.scenarios.map(({ id }) => id))
  let number = project.scenarios.length
  while (taken.has(`scenario-${number}`)) number++
  const added = { id: `scenario-${number}`, name: freeName(project, name), problem, plan }
  return { ...project, scenarios: [...project.scenarios, added] }
}

export function openScenario(project: Project, id: string): Project {
  return project.activeScenarioId === id ? project : { ...project, activeScenarioId: id }
}

export function renameScenario(project: Project, scenario: Scenario, name: string): Project {
  return name === scenario.name ? project : withScenario(project, { ...scenario, name: freeName(project, name) })
}

/** The plan in force cannot be deleted. */
export function deleteScenario(project: Project, id: string): Project {
  const [main] = project.scenarios
  if (id === main.id) return project
  const scenarios = project.scenarios.filter((each) => each.id !== id)
  return {
    ...project,
    scenarios,
    activeScenarioId: project.activeScenarioId === id ? main.id : project.activeScenarioId,
  }
}

/** Makes a scenario's data and plan the ones in force. Those that were in force are kept in its place. */
export function adoptScenario(project: Project, adopted: Scenario): Project {
  const [main, ...others] = project.scenarios
  if (adopted.id === main.id) return project
  const former = { ...main, id: adopted.id, name: freeName(project, `Before: ${adopted.name}`) }
  const scenarios = [
    { ...main, problem: adopted.problem, plan: adopted.plan },
    ...others.map((each) => (each.id === adopted.id ? former : each)),
  ]
  return { ...project, scenarios, activeScenarioId: main.id }
}
