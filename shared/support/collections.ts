/** Both ends included. */
export function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}

/** Rising numbers with neighbours joined, as in `3` and `7-9`. */
export function rangeLabels(numbers: readonly number[], dash: string): string[] {
  const firsts = numbers.filter((number, index) => numbers[index - 1] !== number - 1)
  const lasts = numbers.filter((number, index) => numbers[index + 1] !== number + 1)
  return firsts.map((first, index) => unique([first, lasts[index]]).join(dash))
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)]
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, value) => total + value, 0)
}

export function keysOf<T extends object>(record: T): (keyof T & string)[] {
  return Object.keys(record) as (keyof T & string)[]
}

export function omit<T extends object, K extends keyof T>(record: T, ...keys: K[]): Omit<T, K> {
  const kept = Object.entries(record).filter(([key]) => !keys.includes(key as K))
  return Object.fromEntries(kept) as Omit<T, K>
}

/** The item with the lowest score; the earliest wins a tie. */
export function lowest<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  let best: { item: T; score: number } | undefined
  for (const item of items) {
    const candidate = { item, score: score(item) }
    if (!best || candidate.score < best.score) best = candidate
    if (best.score === 0) break
  }
  return best?.item
}

/** A `Map` or a `WeakMap`. */
interface Cache<K, V> {
  get(key: K): V | undefined
  set(key: K, value: V): unknown
}

export function cached<K, V>(cache: Cache<K, V>, key: K, create: () => V): V {
  let value = cache.get(key)
  if (value === undefined) {
    value = create()
    cache.set(key, value)
  }
  return value
}

/** The items by their key, in the order in which each key first appears. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, T[]>()
  for (const item of items) cached(groups, keyOf(item), () => []).push(item)
  return [...groups.values()] as [T, ...T[]][]
}

/** The first item of the largest group. */
export function commonest<T>(items: readonly T[], keyOf: (item: T) => string): T | undefined {
  return lowest(groupsOf(items, keyOf), (group) => 1 / group.length)?.[0]
}
