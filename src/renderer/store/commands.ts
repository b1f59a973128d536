import type { MenuCommand } from '../host/host'
import { notifyError } from './notices'

export type Command = MenuCommand | 'sample' | 'find' | 'least-change' | 'shortcuts'

const handlers = new Map<Command, () => unknown>()

/** Says what a command does, wherever it comes from: the menu, a shortcut or a button. */
export function onCommand(command: Command, handler: () => unknown): void {
  handlers.set(command, handler)
}

export async function runCommand(command: Command): Promise<void> {
  try {
    await handlers.get(command)?.()
  } catch (error) {
    notifyError(error)
  }
}
