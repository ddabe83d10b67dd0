import { omit } from '../../support/collections'
import type { CommandSet } from '../command'
import { cd5220Cursor, cd5220Settings } from './cd5220'

export const emax = {
  id: 'emax',
  name: 'EMAX',
  commands: { ...omit(cd5220Cursor, 'lineFeed'), ...cd5220Settings },
} satisfies CommandSet
