import { Emulator } from '../../shared/emulator/emulator'
import { factoryEeprom } from '../../shared/emulator/state'
import { msg } from '../../shared/support/messages/message'
import { dialectOf } from '../../shared/models/dialect'
import { HID_COMMAND_SET } from '../../shared/models/registry'
import { Refusal } from '../../shared/support/errors'
import type { Charset } from '../../shared/display/text/charsets'
import { checkCharset, type TargetOptions } from './options'

export interface EmulatorOptions extends TargetOptions {
  readonly charset?: Charset
}

export function emulatorFor(options: EmulatorOptions, startedAt = 0): Emulator {
  const dialect = dialectOf(options)
  if (options.commandSet === HID_COMMAND_SET) throw new Refusal(msg('cli.serialSetOnly'))
  const { model } = dialect
  const { charset } = options
  checkCharset(model, charset)
  return new Emulator(dialect, factoryEeprom(model, charset), startedAt)
}
