/** On Windows, closing the console window arrives as SIGHUP, and Ctrl+Break as SIGBREAK. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const
