import type { Engine } from '../../engine/api'

/** A file that the user chose. The token stands for its path, which a page never sees or names. */
export interface FileHandle {
  token: string
  name: string
  size: number
}

export interface FileFilter {
  label: string
  extensions: string[]
}

export type MenuCommand =
  'new' | 'open' | 'save' | 'save-as' | 'import' | 'export' | 'print' | 'undo' | 'redo' | 'solve' | 'stop' | 'about'

/** All that the app asks of the place where it runs: Electron, or a browser on `drawbar serve`. */
export interface Host extends Engine {
  readonly kind: 'electron' | 'browser'
  /** Null when the user cancels. Engine calls read the file through its token. */
  pickFile(filters: FileFilter[]): Promise<FileHandle | null>
  /** For a file that was dropped on the window. */
  adoptFile(file: File): Promise<FileHandle>
  /** Asks where, then writes atomically; in a browser, downloads. False when the user cancels. */
  exportFile(name: string, bytes: Uint8Array): Promise<boolean>
  printPdf(name: string, bytes: Uint8Array): Promise<void>
  /** From 0 to 1 in the task bar; null clears it. */
  showProgress(fraction: number | null): void
  onMenuCommand(listener: (command: MenuCommand) => void): void
}
