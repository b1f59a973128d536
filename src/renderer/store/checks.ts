import { computed } from 'vue'
import { findObstacles, type Obstacles } from '../../model/obstacles'
import { hasDepot } from '../../model/problem'
import { findProblemFaults } from '../../model/validate'
import { travel } from './evaluation'
import { problem } from './project'

/** What must be put right before any solve. */
export const problemFaults = computed(() => findProblemFaults(problem.value))

/** Who is proved not to fit. A solve can go ahead, and leaves them out. */
export const obstacles = computed<Obstacles>(() =>
  problemFaults.value.length === 0 && hasDepot(problem.value)
    ? findObstacles(problem.value, travel.value)
    : { customers: [] },
)

export const findingCount = computed(
  () => problemFaults.value.length + obstacles.value.customers.length + (obstacles.value.shortfall ? 1 : 0),
)
