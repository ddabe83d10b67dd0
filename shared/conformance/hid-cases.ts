import { TEST_GLYPH } from '../traffic/command-form'
import { DISPLAY_MODES } from '../commands/actions'
import { cellAt } from '../display/geometry'
import { FULL_ROW } from '../display/glyph'
import {
  FONT_FLAG,
  FONT_OFFSET,
  REPORT,
  STATUS_OFFSET,
  STORE_FLAG,
  attributesReport,
  controlReport,
  cursorReport,
  fontReport,
  hidNationalNumber,
} from '../commands/hid/posua-reports'
import { posuaHid } from '../commands/hid/posua'
import { dialectOf } from '../models/dialect'
import { storedCharset } from '../emulator/state'
import { msg, term } from '../support/messages/message'
import { NATIONAL_CODES } from '../display/text/national-sets'
import type { Case, Subject } from './case'
import { HidScript } from './hid-script'

const CODE = 0x41
const GERMAN_858 = attributesReport(2, '858', false)

function expectFont(script: HidScript, report: Uint8Array): HidScript {
  return script.write(NATIONAL_CODES).expect(REPORT.attributes, 0, [(report[1] ?? 0) & ~STORE_FLAG], 0x7f)
}

function defineGlyph(script: HidScript): HidScript {
  return script.send(fontReport(FONT_FLAG.write | FONT_FLAG.allow, CODE, TEST_GLYPH))
}

function storeFont(script: HidScript): HidScript {
  // The set that is stored already, so that the display is left as it was found.
  const { national, page } = storedCharset(script.dialect.model, script.subject.charset).repertoire
  const report = attributesReport(hidNationalNumber(national) ?? 0, page, true)
  return expectFont(script.send(GERMAN_858, report), report)
}

/** By the report's name and what it does, in English; the glossaries have each. */
const REPORT_CASES: Readonly<Record<string, (script: HidScript) => HidScript>> = {
  'Display attributes report: select set and page': (script) =>
    expectFont(script.send(GERMAN_858), GERMAN_858),
  'Display attributes report: store set and page': storeFont,
  'Display control report: clear': (script) =>
    script.ruler().send(controlReport(true, 'overwrite')).text('*'),
  ...Object.fromEntries(
    DISPLAY_MODES.map((mode) => [
      `Display control report: ${mode}`,
      (script: HidScript) =>
        script
          .setMode(mode === 'overwrite' ? 'vertical-scroll' : 'overwrite')
          .setMode(mode)
          .expect(REPORT.control, 1, [...controlReport(false, mode).subarray(2)], 1),
    ]),
  ),
  'Character report: write text': (script) => script.ruler(),
  'Character report: advance the cursor': (script) => script.text('12345').expect(REPORT.cursor, 0, [0, 5]),
  'Display status report: ready': (script) =>
    script.text('Ready').expect(REPORT.status, STATUS_OFFSET.ready, [1], 1),
  'Cursor position report: move': (script) => script.place(cellAt(9, 2)).expect(REPORT.cursor, 0, [1, 8]),
  'Cursor position report: show the cursor': (script) =>
    script.send(cursorReport(cellAt(9, 2), true)).expect(REPORT.cursor, 4, [1], 1),
  'Font report: write and read': (script) =>
    defineGlyph(script)
      .send(fontReport(FONT_FLAG.read, CODE))
      .expect(REPORT.font, FONT_OFFSET.rows, TEST_GLYPH, FULL_ROW)
      .expect(REPORT.status, STATUS_OFFSET.fontError, [0], 1),
  'Font report: switch user characters on and off': (script) =>
    defineGlyph(script)
      .send(fontReport(FONT_FLAG.setOn))
      .write([CODE])
      .send(fontReport(FONT_FLAG.setOff))
      .write([CODE]),
  'Font report: undefine': (script) =>
    defineGlyph(script).send(fontReport(FONT_FLAG.undefine, CODE), fontReport(FONT_FLAG.setOn)).write([CODE]),
}

/** A case for each field of POSUA's reports. Any protocol gets the screen cases besides. */
export function reportCases(subject: Subject): Case[] {
  if (dialectOf(subject.target).model.hid?.protocol !== posuaHid) return []
  return Object.entries(REPORT_CASES).map(([name, scenario]) => {
    const script = new HidScript(subject).reset()
    return scenario(script).toCase(
      'commands',
      msg('case.named', { name: term(name) }),
      script.dialect.model.assumptions.hid,
    )
  })
}
