export const rolloutCalls = {}

export type RolloutEvents = object
