import { cd5220Core } from './borrowed'

export const genericCd5220Cases = cd5220Core('generic-cd5220/cd5220')
