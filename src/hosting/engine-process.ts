import type { Readable } from 'node:stream'
import type { EngineJob } from '../engine/process'
import { Caller } from '../transport/caller'
import type { Reply, Request, RequestOptions } from '../transport/messages'
import { log } from './log'

/** What Electron's utility process and Node's child process have in common. */
export interface EngineChild {
  readonly stderr: Readable | NodeJS.ReadableStream | null
  send(request: Request): void
  onReply(listener: (reply: Reply) => void): void
  onExit(listener: (cause: string) => void): void
  kill(): void
}

const ENGINE_DIED = 'The planning engine stopped unexpectedly and was restarted. Your work is kept; please try again.'

/** Keeps an engine running in another process. The page holds the work, so a new engine loses nothing. */
export class EngineProcess {
  private child: EngineChild | null = null
  private readonly caller = new Caller((request) => this.start().send(request))

  constructor(private readonly spawn: () => EngineChild) {
    this.start()
  }

  call(name: string, job: EngineJob, options: RequestOptions): Promise<unknown> {
    return this.caller.call(name, job, options)
  }

  stop(): void {
    const child = this.child
    this.child = null
    this.caller.failAll(new Error('Drawbar is closing.'))
    child?.kill()
  }

  private start(): EngineChild {
    if (this.child) return this.child
    const child = this.spawn()
    child.stderr?.on('data', (text) => log(`engine: ${text}`))
    child.onReply((reply) => this.caller.receive(reply))
    child.onExit((cause) => {
      if (this.child !== child) return
      log(`The engine stopped: ${cause}`)
      this.child = null
      // An idle engine comes back with the next call, so one that cannot start does not spin.
      if (!this.caller.busy) return
      this.caller.failAll(new Error(ENGINE_DIED))
      this.start()
    })
    return (this.child = child)
  }
}
