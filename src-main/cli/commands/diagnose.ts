import type { Charset } from '../../../shared/display/text/charsets'
import type { Frame } from '../../../shared/emulator/frame'
import { dialectOf } from '../../../shared/models/dialect'
import { english } from '../../../shared/support/messages/english'
import { msg, type MessageKey } from '../../../shared/support/messages/message'
import { diagnose, type Diagnosis } from '../../../shared/diagnosis/diagnose'
import { fitSummary, verdictSummary } from '../../../shared/diagnosis/summary'
import { inFile } from '../../storage/files'
import { neededTarget, openCapture, withCapture, type CaptureOptions } from '../open-capture'
import { charsetOption, checkCharset, type Cli } from '../options'
import { boxedText } from '../pictures'
import type { Terminal } from '../terminal'

const MOST_BYTES = 512 * 1024

function forPeople(terminal: Terminal, diagnosis: Diagnosis): string[] {
  const { hints, findings, screen, meant, isScreenAsSent } = diagnosis
  const picture = (title: MessageKey, frame: Frame): string[] => [
    terminal.text(msg(title)),
    ...boxedText(frame),
  ]
  return [
    terminal.text(fitSummary(diagnosis)),
    terminal.text(verdictSummary(diagnosis)),
    ...hints.map(({ id, message }) => `[${id}] ${terminal.text(message)}`),
    ...picture(isScreenAsSent ? 'diagnosis.asSent' : 'diagnosis.asItIs', screen),
    ...(meant ? picture('diagnosis.asMeant', meant) : []),
    ...(findings.length > 0 ? [terminal.text(msg('diagnosis.findings'))] : []),
    ...findings.map(({ rule, message }) => `[${rule}] ${terminal.text(message)}`),
  ]
}

export function addDiagnose(cli: Cli): void {
  const { program, terminal } = cli
  withCapture(program.command('diagnose'))
    .description('say which displays some traffic fits, and why its text comes out wrong')
    .addOption(charsetOption())
    .action(async (file: string, options: CaptureOptions & { charset?: Charset }) => {
      const capture = await openCapture(cli, file, options)
      const { charset, commandSet } = options
      const target = (charset ?? commandSet) ? neededTarget(capture) : capture.target
      if (target) checkCharset(dialectOf(target).model, charset)
      const diagnosis = inFile(file, () =>
        diagnose(capture.chunks, { target, charset, mostBytes: MOST_BYTES }),
      )
      const { fits, verdict, hints, findings, screen, meant, bytesRead } = diagnosis
      const result = {
        fits: fits.map(({ dialect, commandSet, faults }) => ({
          model: dialect.model.id,
          commandSet,
          faults,
        })),
        verdict,
        hints: hints.map((hint) => ({ ...hint, message: english(hint.message) })),
        findings: findings.map(({ rule, message }) => ({ rule, message: english(message) })),
        lines: screen.lines,
        meant: meant?.lines,
        format: capture.format,
        settings: capture.reportSettings(),
      }
      terminal.result(result, () => forPeople(terminal, diagnosis))
      if (bytesRead) terminal.say(msg('diagnosis.beginningOnly', { kilobytes: bytesRead / 1024 }))
    })
}
