import { computed, ref, shallowRef, watch } from 'vue'
import { plan, problem, projectEpoch, report, sites } from '../store'
import { listRows } from './rows'

/** The routes whose stops are shown. */
export const openNumbers = shallowRef<ReadonlySet<number>>(new Set())
/** The row that the keyboard and the buttons under the list act on. */
export const currentKey = ref<string>()

export const rows = computed(() =>
  plan.value && report.value
    ? listRows({
        problem: problem.value,
        sites: sites.value,
        plan: plan.value,
        report: report.value,
        openNumbers: openNumbers.value,
      })
    : [],
)
export const currentRow = computed(() => rows.value.find(({ key }) => key === currentKey.value))

export function setOpen(number: number, open: boolean): void {
  if (openNumbers.value.has(number) === open) return
  const numbers = new Set(openNumbers.value)
  if (!numbers.delete(number)) numbers.add(number)
  openNumbers.value = numbers
}

watch(projectEpoch, () => {
  openNumbers.value = new Set()
  currentKey.value = undefined
})
