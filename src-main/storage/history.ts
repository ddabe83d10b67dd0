export type Urgency = 'now' | 'whenIdle'
