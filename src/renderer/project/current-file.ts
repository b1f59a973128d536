import { computed, shallowRef, watch } from 'vue'
import type { OpenedProject } from '../../hosting/shared-calls'
import type { FileHandle } from '../host'
import { openProject, project, projectEpoch } from '../store'

/** Where Save writes; null until the project has a file. */
export const currentFile = shallowRef<FileHandle | null>(null)

/** The file that the project was read from, even where Save cannot write there. A reload reads it again. */
const sourceFile = shallowRef<FileHandle | null>(null)

// An import or the sample takes the place of the project, and must never be saved over its file.
watch(projectEpoch, () => (currentFile.value = sourceFile.value = null), { flush: 'sync' })

export const knownFile = computed(() => currentFile.value ?? sourceFile.value)
export const projectTitle = computed(() => (knownFile.value ? titleOf(knownFile.value) : project.value.name))

export function titleOf(file: FileHandle): string {
  return file.name.replace(/\.drawbar$/i, '')
}

export function show(opened: OpenedProject, source: FileHandle | null = null): void {
  openProject(opened.project)
  currentFile.value = opened.file
  sourceFile.value = source
}
