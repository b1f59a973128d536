import type { Worker } from 'node:worker_threads'

/** A thread that nobody has needed for this long gives its memory back. */
const IDLE_MS = 10 * 60 * 1000

/** Threads of one kind that wait for the next solve, with their code loaded and optimised already. */
export class IdleWorkers {
  private readonly idle = new Map<Worker, NodeJS.Timeout>()

  constructor(private readonly start: () => Worker) {}

  /** One that waits, or else a new one. */
  borrow(): Worker {
    const [warm] = this.idle.keys()
    const worker = warm ?? this.start()
    if (!warm) worker.on('error', () => this.forget(worker)).on('exit', () => this.forget(worker))
    this.forget(worker)
    worker.ref()
    return worker
  }

  /** Takes back a thread that has no task. It does not keep the process alive. */
  giveBack(worker: Worker): void {
    worker.unref()
    const retire = (): void => {
      this.forget(worker)
      void worker.terminate()
    }
    this.idle.set(worker, setTimeout(retire, IDLE_MS).unref())
  }

  private forget(worker: Worker): void {
    clearTimeout(this.idle.get(worker))
    this.idle.delete(worker)
  }
}
