import type { AutosaveBase } from '../../hosting/autosaves'
import type { FileHandle } from '../../hosting/file-tokens'
import type { Ask } from '../../hosting/host-call'
import type { OpenedProject, SharedCalls } from '../../hosting/shared-calls'
import type { Project } from '../../model/project'
import { changeBetween, holdsMoreThan } from '../../transport/changes'

/** About half a megabyte of a project file, which is sent and written in a few hundredths of a second. */
const FEW_VALUES = 40_000
/** A project of this size is sent whole without holding up a frame. */
const SMALL_PROJECT_VALUES = 10_000

type AnyAsk = (name: string, input: unknown, options?: object) => Promise<unknown>

interface Work {
  slot: string
  file: string | null
  project: Project
}

/**
 * Sending and writing a year of days, or a distance table, takes about a second. So the autosave of a large project
 * holds only what differs from a copy that the host has: the file last opened or saved, or an earlier autosave.
 */
export function withLightAutosaves<Calls extends SharedCalls>(plainAsk: Ask<Calls>): Ask<Calls> {
  const ask = plainAsk as AnyAsk
  let known: { project: Project; base: AutosaveBase } | undefined
  let latest: Work | undefined

  function noteFile(project: Project, file: FileHandle | null): void {
    if (file) known = { project, base: { file: file.token, modified: file.modified } }
  }

  async function autosave(work: Work): Promise<void> {
    const { project, ...place } = (latest = work)
    if (known && holdsMoreThan(project, SMALL_PROJECT_VALUES)) {
      const change = changeBetween(known.project, project) ?? { fields: {} }
      const isLight = !holdsMoreThan(change, FEW_VALUES)
      if (isLight && (await ask('autosaveChange', { ...place, base: known.base, change }))) return
      // The work has moved on, or was saved, while the host said that it lacks the copy.
      if (work !== latest) return
    }
    const copy = crypto.randomUUID()
    known = { project, base: { copy } }
    await ask('autosave', { ...place, project, copy })
  }

  const lightAsk: AnyAsk = async (name, input, options) => {
    if (name === 'autosave') return autosave(input as Work)
    if (name === 'discardAutosave' && input === latest?.slot) {
      latest = undefined
      if (known && 'copy' in known.base) known = undefined
    }
    const output = await ask(name, input, options)
    if (name === 'openProject' && output) noteFile((output as OpenedProject).project, (output as OpenedProject).file)
    if (name === 'saveProject') noteFile((input as Work).project, output as FileHandle | null)
    return output
  }
  return lightAsk as Ask<Calls>
}
