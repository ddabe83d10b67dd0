// Apart from the schema, so that the window's first screen can use them without loading zod.

export const PROFILE_FORMAT = 'poledisplay-profile'
export const PROFILE_VERSION = 1
export const PROFILE_EXTENSION = 'poledisplay'

export const ALIGNMENTS = ['left', 'centre', 'right'] as const
export const MISSING_RULES = ['refuse', 'replace', 'draw', 'replace-always'] as const
export const USB_MODES = ['hid', 'cdc'] as const
