import type { LearnOptions } from '../learn-run'
import type { Cli } from '../options'

export function addLearnSwitch(cli: Cli): void {
  cli.program
    .command('learn-switch <capture...>')
    .summary('make a USB recipe from a capture of the manufacturer’s tool')
    .description(
      'Make a USB recipe from a pcap or pcapng capture (USBPcap or usbmon) of the manufacturer’s tool switching one display, and remember it. Give a capture for each direction, or one that holds both.',
    )
    .requiredOption('--model <model>', 'the model that was recorded')
    .requiredOption('--output <file>', 'where to save the recipe')
    .option(
      '--device <bus.address>',
      'the display, where a capture does not show which it is; may be repeated',
      (address: string, earlier: readonly string[] = []) => [...earlier, address],
    )
    .option('--dry-run', 'show the bytes, and save nothing')
    .option('--yes', 'save without asking, as it does outside a terminal')
    .action(async (paths: string[], options: LearnOptions) => {
      // Loaded here, so that the other commands do not wait for the capture readers.
      const { runLearnSwitch } = await import('../learn-run')
      await runLearnSwitch(cli, paths, options)
    })
}
