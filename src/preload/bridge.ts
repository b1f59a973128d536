import type { FileHandle } from '../hosting/file-tokens'

export const CHANNELS = {
  /** A page has loaded, so any page before it is gone. */
  hello: 'drawbar:hello',
  request: 'drawbar:request',
  reply: 'drawbar:reply',
  droppedFile: 'drawbar:dropped-file',
} as const

/** All that the page can reach of Electron, as `window.drawbar`. */
export interface Bridge {
  send(bytes: Uint8Array): void
  onReply(listener: (bytes: Uint8Array) => void): void
  /** Null for a file that is not on a disk, such as an attachment dragged out of a mail program. */
  adoptFile(file: File): Promise<FileHandle | null>
}
