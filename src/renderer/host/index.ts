import { createBrowserHost } from './browser-host'
import type { Host } from './host'

export type { FileFilter, FileHandle, Host, MenuCommand } from './host'

export const host: Host = createBrowserHost()
