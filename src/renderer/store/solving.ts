import { computed, shallowRef } from 'vue'
import type { ReplanMode } from '../../model/solving'

const running = shallowRef<AbortController | null>(null)

export const solving = computed(() => running.value !== null)

export async function solve(_mode: ReplanMode = 'best'): Promise<void> {}

export function stopSolve(): void {
  running.value?.abort()
}
