export { confirmDiscard } from './saving'
export { openFile } from './opening'
