import { shallowRef } from 'vue'
import { host, type FileHandle } from '../host'

export const recent = shallowRef<{ file: FileHandle; folder: string }[]>([])

export async function refreshRecent(): Promise<void> {
  recent.value = await host.ask('recentProjects', null).catch(() => recent.value)
}
