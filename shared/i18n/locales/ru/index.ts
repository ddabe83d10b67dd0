export { catalog } from '../en'
