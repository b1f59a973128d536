export { openFile } from './opening'
