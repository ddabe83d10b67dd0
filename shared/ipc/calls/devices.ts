import * as z from 'zod'
import type { Parity } from '../../display/line-settings'
import type { DisplayRecord } from '../../devices/facts'
import type { PortInfo } from '../../devices/port'
import type { Progress, RunResult, Traffic } from '../../devices/run'
import {
  connectionSchema,
  factsNoteSchema,
  lineSchema,
  portSchema,
  type HistoryEntry,
} from '../../devices/schemas'
import type { VirtualState } from '../../devices/virtual'
import { pagesSchema } from '../../profile/schema'
import type { Message } from '../../support/messages/message'
import { jobSchema } from '../../planner/job-schema'
import { USB_MODES, type ProfileGlyph } from '../../profile/profile'
import { CHARSETS } from '../../display/text/charsets'
import { nothing, takes } from '../call'

/** Names a long call, so that its progress can be told apart and it can be cancelled. */
export const taskSchema = z.string().min(1).max(64)
const port = z.strictObject({ port: portSchema })

export interface PortList {
  readonly ports: readonly PortInfo[]
  /** The host notices every kind of display being plugged in, so the page need not keep asking. */
  readonly isWatched: boolean
  /** What this system can set a serial port to. */
  readonly serialParities: readonly Parity[]
  /** Why HID devices cannot be listed, if they cannot. */
  readonly hidFault?: Message
}

export const deviceCalls = {
  'task.cancel': takes(z.strictObject({ task: taskSchema })).returns(),
  'ports.list': takes(nothing).returns<PortList>(),
  'device.remember': takes(port.extend({ note: factsNoteSchema })).returns(),
  /** By port, with the one named among them however it is spelt. */
  'device.records': takes(port).returns<Readonly<Record<string, DisplayRecord>>>(),
  /** Another display may be next on this port, so what was declared of this one is only remembered. */
  'device.leave': takes(port).returns(),
  /** Gives the port that the display is on afterwards, since a profile may change its USB mode. */
  'device.run': takes(
    z.strictObject({
      task: taskSchema,
      connection: connectionSchema,
      job: jobSchema,
      /** Send only the cells that differ from the last text shown. */
      mirror: z.boolean().optional(),
    }),
  ).returns<RunResult & { readonly port: string }>(),
  'device.disconnect': takes(port).returns(),
  'device.history': takes(port.extend({ most: z.int().positive().optional() })).returns<
    readonly HistoryEntry[]
  >(),
  'hid.readGlyphs': takes(port.extend({ task: taskSchema })).returns<readonly ProfileGlyph[]>(),
  'hid.readReport': takes(port.extend({ id: z.int().min(0).max(255) })).returns<Uint8Array>(),
  'virtual.power': takes(z.strictObject({ on: z.boolean() })).returns(),
  'virtual.setUp': takes(
    z.strictObject({
      model: z.string().optional(),
      commandSet: z.string().optional(),
      pages: pagesSchema.optional(),
      charset: z.enum(CHARSETS).optional(),
      line: lineSchema.optional(),
      usbMode: z.enum(USB_MODES).optional(),
    }),
  ).returns<VirtualState>(),
}

export interface DeviceEvents {
  'ports.changed': PortList
  /** A device that was unplugged is back under another name. */
  'ports.moved': { readonly from: string; readonly to: string }
  'task.progress': Progress & { readonly task: string }
  /** A record was changed, by this program or another. */
  'device.recordsChanged': undefined
  'device.traffic': Traffic
  'virtual.changed': VirtualState
}
