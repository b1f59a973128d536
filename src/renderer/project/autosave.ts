import { defineStore } from 'pinia'
import { watch } from 'vue'
import type { Finding } from '../../messages/finding'
import { findingOf } from '../../model/input-error'
import { host } from '../host'
import { bindStore, dirty, dismiss, notify, project, type Notice } from '../store'
import { currentFile } from './current-file'

/** Time for an edit to be drawn first. A hidden page has no frames to wait for. */
const DRAWING_MS = 250
const MIN_PAUSE_MS = 200
const RETRY_MS = 5000
/** A large project is written less often, so that autosaving takes a small part of the time. */
const PAUSE_PER_WORK = 4

export const slot = crypto.randomUUID()

const useAutosaveStore = defineStore('autosave', () => {
  let behind = false
  let writing = false
  let warning: Notice | undefined

  /** Keeps a recovery copy on disk for as long as there is unsaved work. */
  function startAutosave(): void {
    watch([project, dirty, currentFile], () => {
      // Saved work goes at once, or closing right after Save would leave a copy to be restored.
      if (dirty.value) void catchUp()
      else dropAutosave().catch(catchUp)
    })
    watch(
      host.connected,
      (connected) => {
        if (!connected) return
        // This ends only with the connection, which has a message of its own.
        host.ask('holdAutosave', slot).catch(() => {})
        if (dirty.value || behind) void catchUp()
      },
      { immediate: true },
    )
    addEventListener('beforeunload', () => void (behind && autosaveNow().catch(() => {})))
  }

  function autosaveNow(): Promise<void> {
    if (!dirty.value) return host.ask('discardAutosave', slot)
    return host.ask('autosave', { slot, file: currentFile.value?.token ?? null, project: project.value })
  }

  /** For work that is saved, or that the user chose not to save. */
  function dropAutosave(): Promise<void> {
    behind = false
    endWarning()
    return host.ask('discardAutosave', slot)
  }

  async function catchUp(): Promise<void> {
    behind = true
    if (writing) return
    writing = true
    await pause(DRAWING_MS)
    while (behind && host.connected.value) {
      behind = false
      const start = performance.now()
      const written = await tryAutosave()
      behind ||= !written
      await pause(written ? Math.max(MIN_PAUSE_MS, PAUSE_PER_WORK * (performance.now() - start)) : RETRY_MS)
    }
    writing = false
  }

  async function tryAutosave(): Promise<boolean> {
    try {
      await autosaveNow()
      endWarning()
      return true
    } catch (error) {
      const text: Finding = { code: 'file.autosaveFailed', cause: findingOf(error) }
      if (host.connected.value) warning ??= notify(text, { tone: 'warning' })
      return false
    }
  }

  function endWarning(): void {
    if (warning) dismiss(warning)
    warning = undefined
  }

  return { startAutosave, autosaveNow, dropAutosave }
})

export const { startAutosave, autosaveNow, dropAutosave } = bindStore(useAutosaveStore)

function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}
