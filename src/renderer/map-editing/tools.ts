import { Lasso, MapPinPlus, Move, SquareParking } from '@lucide/vue'

export const EDIT_TOOLS = [
  { id: 'lasso', icon: Lasso, label: 'Select an area', hint: 'Draw round the sites. Shift adds to the selection.' },
  { id: 'move', icon: Move, label: 'Move sites', hint: 'Drag a site to its new place.' },
  { id: 'customer', icon: MapPinPlus, label: 'Add a customer on the map', hint: 'Click where the customer is.' },
  {
    id: 'parking',
    icon: SquareParking,
    label: 'Add a parking place on the map',
    hint: 'Click where the parking place is.',
  },
] as const

export type EditTool = (typeof EDIT_TOOLS)[number]
