import { defineComponent } from 'vue'
import { followLegLines } from './leg-lines'
import { followRoads } from './road-state'

/** Shows nothing. It keeps road distances and lines up to date whichever panel is open. */
export default defineComponent(() => {
  followRoads()
  followLegLines()
  return () => null
})
