import type { DipValues } from '../../shared/models/dip-switches'
import { CHARSETS } from '../../shared/display/text/charsets'
import { useDevice } from './device'

/** The virtual display has no switches to touch, so a button sets them. Its command set follows the profile by itself. */
export function useVirtualSwitches(): {
  areSet(values: DipValues): boolean
  set(values: DipValues): Promise<void>
} {
  const device = useDevice()
  return {
    areSet({ charset, baud }) {
      const { virtual } = device
      return (!charset || charset === virtual?.charset) && (!baud || Number(baud) === virtual?.line.baud)
    },
    async set(values) {
      const charset = CHARSETS.find((name) => name === values.charset)
      const line = values.baud ? { ...device.connection.line, baud: Number(values.baud) } : undefined
      await device.setUpVirtual({ charset, line })
      if (line) await device.remember({ line })
    },
  }
}
