import { computed, shallowRef, watch } from 'vue'
import type { OpenedProject } from '../../hosting/shared-calls'
import type { FileHandle } from '../host'
import { openProject, project, projectEpoch } from '../store'

/** Where Save writes; null until the project has a file. */
export const currentFile = shallowRef<FileHandle | null>(null)

// An import or the sample takes the place of the project, and must never be saved over its file.
watch(projectEpoch, () => (currentFile.value = null), { flush: 'sync' })

export const projectTitle = computed(() => (currentFile.value ? titleOf(currentFile.value) : project.value.name))

export function titleOf(file: FileHandle): string {
  return file.name.replace(/\.drawbar$/i, '')
}

export function show(opened: OpenedProject): void {
  openProject(opened.project)
  currentFile.value = opened.file
}
