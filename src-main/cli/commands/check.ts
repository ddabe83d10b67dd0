import type { Cli } from '../options'

export function addCheck(cli: Cli): void {
  void cli
}
