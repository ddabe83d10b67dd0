import type { CommandSet } from '../../commands/command'
import { epsonPage } from '../../commands/sets/epson'
import { withPage } from '../../display/text/charsets'
import type { Model } from '../model'
import { model as p07303 } from './p07303'

function withOwnTable(set: CommandSet): CommandSet {
  return set.commands.page ? { ...set, commands: { ...set.commands, page: epsonPage(['oxhoo']) } } : set
}

const [epson, ...otherSets] = p07303.commandSets

export const model: Model = {
  ...p07303,
  id: 'oxhoo-af240',
  name: 'Oxhoo AF-240',
  make: 'Oxhoo',
  otherNames: [],
  commandSets: [withOwnTable(epson), ...otherSets],
  charsets: withPage(p07303.charsets, 'oxhoo', '437', '850'),
  disputedCodes: undefined,
  factoryRepertoire: { national: 'usa', page: 'oxhoo' },
  leftOut: `The codes that its code page does not identify. The code page is from escpos-printer-db (CC BY 4.0). ${p07303.leftOut}`,
  assumptions: {
    ...p07303.assumptions,
    commandSets:
      'We assume that the AF-240 has the commands of the P07303, which belongs to the same family.',
    charsets: 'Only one code page is known. We assume that every Western character set uses it.',
  },
}
