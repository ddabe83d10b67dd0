import { sameLine } from '../../shared/display/line-settings'
import { lineOfDipValues, type DipValues } from '../../shared/models/dip-switches'
import { CHARSETS } from '../../shared/display/text/charsets'
import { useDevice } from './device'
import { useProfile } from './profile'

/** The virtual display has no switches to touch, so a button sets them. Its command set follows the profile. */
export function useVirtualSwitches(): {
  areSet(values: DipValues): boolean
  set(values: DipValues): Promise<void>
} {
  const device = useDevice()
  const editor = useProfile()
  return {
    areSet(values) {
      const { virtual } = device
      if (values.commandSet && values.commandSet !== editor.dialect.set.id) return false
      if (!virtual || (values.charset && values.charset !== virtual.charset)) return false
      return sameLine(virtual.line, { ...virtual.line, ...lineOfDipValues(values) })
    },
    async set(values) {
      const charset = CHARSETS.find((name) => name === values.charset)
      const line =
        (values.baud ?? values.parity) ? { ...device.connection.line, ...lineOfDipValues(values) } : undefined
      if (values.commandSet) editor.followCommandSet(values.commandSet)
      await device.setUpVirtual({ charset, line })
      if (line) await device.remember({ line })
    },
  }
}
