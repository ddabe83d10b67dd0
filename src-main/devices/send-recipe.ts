import { bytesOf, type RecipeStep } from '../../shared/devices/recipe'
import type { Link } from '../transports/link'
import { pauseFor } from './run-plan'

export async function sendRecipe(
  link: Link,
  steps: readonly RecipeStep[],
  signal?: AbortSignal,
): Promise<void> {
  for (const step of steps) {
    if (signal?.aborted) return
    if ('line' in step && step.line) await link.setLine(step.line)
    await ('read' in step ? link.features?.read(step.read, step.length) : link.write(bytesOf(step)))
    await pauseFor(step.waitMs ?? 0, signal)
  }
}
