import { parentPort, workerData } from 'node:worker_threads'
import { buildNetwork, type NetworkSpec } from '../../solver/plus/network'
import { Searcher, type SearchTask } from '../../solver/plus/task'

export type SearchMessage = { spec: NetworkSpec } | { task: SearchTask }

/** Shared memory, because a busy thread reads no messages. */
const stopFlag = workerData as Int32Array
const isStopped = (): boolean => Atomics.load(stopFlag, 0) === 1
let searcher: Searcher | undefined

parentPort?.on('message', (message: SearchMessage) => {
  if ('spec' in message) searcher = new Searcher(buildNetwork(message.spec))
  else parentPort?.postMessage(searcher?.run(message.task, isStopped))
})
