import { execFileSync } from 'node:child_process'

/** These tests look at processes with `ps`, which Windows lacks. */
export const canSeeProcesses = process.platform !== 'win32'

function table(): string[][] {
  const lines = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' }).trim()
  return lines.split('\n').map((line) => line.trim().split(/\s+/))
}

/** A process that has ended but was not yet collected by its parent counts as gone. */
export function isAlive(pid: number): boolean {
  return table().some(([id, , state]) => Number(id) === pid && !state.startsWith('Z'))
}

/** The engine that this host started, as a child process or as Electron's utility process. */
export function enginePid(hostPid: number): number | undefined {
  const isEngine = (args: string[]) => /engine\.js|node\.mojom\.NodeService/.test(args.join(' '))
  const row = table().find(([, parent, , ...args]) => Number(parent) === hostPid && isEngine(args))
  return row && Number(row[0])
}
