export const benchCalls = {}

export type BenchEvents = object
