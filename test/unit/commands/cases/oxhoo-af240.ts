import { on } from './case'
import { p07303Cases } from './p07303'

export const oxhooCases = [
  ...p07303Cases
    .filter(({ sent }) => sent !== '1B 74 00')
    .map((one) => ({ ...one, dialect: one.dialect.replace('p07303', 'oxhoo') })),
  ...on('oxhoo/epson', [
    ['1B 74 00', { op: 'page', page: 'oxhoo' }, { screen: 'Ñ£|' }, { before: '1B 74 13', after: '9C A5' }],
  ]),
]
