import { projectBytes } from '../../model/project-format'
import { host, type FileHandle } from '../host'
import {
  amend,
  dirty,
  dismiss,
  hasProject,
  markSaved,
  messageOf,
  notify,
  project,
  projectEpoch,
  type Notice,
} from '../store'
import { currentFile, projectTitle, titleOf } from './current-file'
import { askUser } from './questions'

let lastFailure: Notice | undefined

/** True when the project is on disk. A failure is reported here. */
export async function save(): Promise<boolean> {
  return currentFile.value ? writeTo(currentFile.value) : saveAs()
}

export async function saveAs(): Promise<boolean> {
  const file = hasProject.value ? await chooseTarget() : null
  return file !== null && writeTo(file)
}

/** Needs no server, so it also rescues the work of a page that has lost its own. */
export async function downloadCopy(): Promise<void> {
  await host.exportFile(`${projectTitle.value}.drawbar`, projectBytes(project.value))
}

/** Ask before anything takes the place of the open project. False means: leave it as it is. */
export async function confirmDiscard(): Promise<boolean> {
  if (!dirty.value) return true
  const answer = await askUser({
    title: 'Save your changes?',
    text: `${projectTitle.value} has changes that are not saved yet.`,
    choices: ['Don’t save', 'Save'],
  })
  return answer?.choice === 'Save' ? save() : answer !== null
}

async function chooseTarget(): Promise<FileHandle | null> {
  const name = host.kind === 'browser' ? await askName() : projectTitle.value
  const place = name ? await host.placeProject(name) : null
  if (!place?.exists || place.file.token === currentFile.value?.token) return place?.file ?? null
  const text = `There is already a project named ${titleOf(place.file)}. Saving replaces it.`
  return (await askUser({ title: 'Replace the project?', text, choices: ['Replace'] })) && place.file
}

async function askName(): Promise<string | undefined> {
  const { projectsDir } = await host.ask('about', null)
  const text = `It is saved in ${projectsDir}`
  return (await askUser({ title: 'Save the project', text, choices: ['Save'], name: projectTitle.value }))?.name
}

async function writeTo(file: FileHandle): Promise<boolean> {
  const epoch = projectEpoch.value
  const before = project.value
  const written = file.token === currentFile.value?.token ? before : { ...before, name: titleOf(file) }
  try {
    await host.ask('saveProject', { file: file.token, project: written })
  } catch (error) {
    const action = { label: 'Save as…', run: saveAs }
    lastFailure = notify(`${messageOf(error)} Nothing was overwritten, and your work is still open.`, {
      tone: 'error',
      action,
    })
    return false
  }
  if (lastFailure) dismiss(lastFailure)
  if (epoch === projectEpoch.value) {
    if (project.value === before && written !== before) amend(written)
    currentFile.value = file
    markSaved(written)
  }
  notify(`Saved ${file.name}.`, { tone: 'success' })
  return true
}
