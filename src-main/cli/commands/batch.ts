import type { Cli } from '../options'

export function addBatch(cli: Cli): void {
  void cli
}
