import { on, type Case } from './case'
import { cd5220Cases } from './cd5220'
import { dsp800Cases } from './dsp800'
import { epsonCases } from './epson'
import { lineCommandCases } from './line-commands'
import { pos90Cases } from './pos90'
import * as rows from './shared-rows'

const FROM_MANUALS = [...cd5220Cases, ...dsp800Cases, ...epsonCases, ...lineCommandCases, ...pos90Cases]

/** One dialect's cases for another, where a source says that it has the same commands. Patterns match the bytes. */
export function asIn(source: string, dialect: string, { only = /./, except = /^$/ } = {}): Case[] {
  return FROM_MANUALS.filter(
    (one) => one.dialect === source && only.test(one.sent) && !except.test(one.sent),
  ).map((one) => ({ ...one, dialect }))
}

export function epsonCore(dialect: string): Case[] {
  return [
    ...asIn('firich/epson', dialect, { only: /^(0[89A-D]|18|1B (40|3D)|1F (0[123AD]|24|4[23]))/ }),
    ...on(dialect, [
      rows.unlisted('1B 52 02'),
      rows.unlisted('1F 45 0A'),
      ...rows.neverSent(rows.brightness('1F 58 01', '1F 58 02', '1F 58 03', '1F 58 04')),
    ]),
  ]
}

export function epsonPageZero(dialect: string): Case[] {
  return on(dialect, [
    ['1B 74 00', { op: 'page', page: '437' }, { screen: 'ä|' }, { before: '1B 74 13', after: '84' }],
    rows.undrawnPage('1B 74 13'),
  ])
}

export function cd5220Core(dialect: string): Case[] {
  return [
    ...asIn('firich/cd5220', dialect, { only: /^(0[89A-D]|18|1B (1[123]|5B|51 4[12]))/ }),
    ...on(dialect, [
      ...['1B 5F 00', '1B 3D 02', '1B 66 41', '1B 63 41'].map(rows.unlisted),
      ...rows.neverSent([
        ['1B 40', { op: 'initialise' }, { screen: '|' }, { before: '"A"', pauseMs: 100 }],
        ...rows.moveTo('1B 6C'),
        ...rows.brightness('1B 2A 01', '1B 2A 02', '1B 2A 03', '1B 2A 04'),
      ]),
    ]),
  ]
}
