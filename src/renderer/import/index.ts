export { importFile } from './request'
