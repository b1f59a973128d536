import { computed, ref, shallowRef, watch, watchEffect, type Ref } from 'vue'
import type { Point } from '../../model/site'
import { projectEpoch } from './project'

export const leftTab = ref('customers')
export const rightTab = ref('routes')
export const bottomTab = ref<'timeline' | 'progress' | 'checks'>('timeline')
export const bottomOpen = ref(true)

/** The tool that takes the map's clicks. With none, a click selects. */
export const mapTool = ref<string | null>(null)
watch(projectEpoch, () => (mapTool.value = null))

export const mapCentre = shallowRef<Point>({ x: 0, y: 0 })

export function showBottomTab(tab: typeof bottomTab.value): void {
  bottomTab.value = tab
  bottomOpen.value = true
}

/** A choice about the window that outlasts a restart and is no part of any project. */
export function preference<Value extends string>(name: string, initial: Value): Ref<Value> {
  const value = ref(localStorage.getItem(name) ?? initial) as Ref<Value>
  watch(value, (chosen) => localStorage.setItem(name, chosen))
  return value
}

const darkQuery = matchMedia('(prefers-color-scheme: dark)')
const systemIsDark = ref(darkQuery.matches)
darkQuery.addEventListener('change', ({ matches }) => (systemIsDark.value = matches))

export const theme = preference<'system' | 'light' | 'dark'>('theme', 'system')
export const isDark = computed(() => (theme.value === 'system' ? systemIsDark.value : theme.value === 'dark'))

// At once, because canvas layers read the tokens as soon as they see `isDark` change.
watchEffect(() => (document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light'), { flush: 'sync' })
