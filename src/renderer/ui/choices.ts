import type { Component } from 'vue'

export interface Option<Value> {
  value: Value
  label: string
  disabled?: boolean
}

export const DISTANCE_UNIT_OPTIONS = [
  { value: 'km', label: 'Kilometres' },
  { value: 'mi', label: 'Miles' },
] as const

export interface MenuItem {
  label: string
  icon?: Component
  shortcut?: string
  disabled?: boolean
  run: () => unknown
}

/** Where an arrow key, Home or End leads in a ring of choices; undefined for any other key. */
export function stepByKey(key: string, index: number, count: number): number | undefined {
  if (key === 'ArrowRight' || key === 'ArrowDown') return (index + 1) % count
  if (key === 'ArrowLeft' || key === 'ArrowUp') return (Math.max(index, 0) + count - 1) % count
  if (key === 'Home') return 0
  if (key === 'End') return count - 1
  return undefined
}
