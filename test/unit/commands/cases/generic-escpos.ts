import { epsonCore, epsonPageZero } from './borrowed'

export const genericEscposCases = [
  ...epsonCore('generic-escpos/epson'),
  ...epsonPageZero('generic-escpos/epson'),
]
