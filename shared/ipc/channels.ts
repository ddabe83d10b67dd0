// Apart from the contract, so that the preload need not load its schemas.
export const CALL_CHANNEL = 'poledisplay:call'
export const EVENT_CHANNEL = 'poledisplay:event'
export const BRIDGE_NAME = 'poleDisplayBridge'
