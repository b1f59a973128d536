import type { Host } from './host'

export type { FileFilter, FileHandle, Host, MenuCommand } from './host'

export const host = (window as unknown as { drawbar: Host }).drawbar
