const SLICE_MS = 10

/** Works through the items a few milliseconds at a time, so that the window stays alive. `take` gives false to stop. */
export async function inSlices<Item>(
  items: Iterable<Item>,
  take: (item: Item) => boolean,
  afterSlice?: () => void,
): Promise<void> {
  let until = performance.now() + SLICE_MS
  for (const item of items) {
    if (!take(item)) return
    if (performance.now() < until) continue
    afterSlice?.()
    await new Promise((resolve) => setTimeout(resolve))
    until = performance.now() + SLICE_MS
  }
}
