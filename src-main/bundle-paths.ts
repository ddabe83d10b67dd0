import { join } from 'node:path'

// Every built file of the main process lies in one folder, beside the renderer's.
export const RENDERER_DIRECTORY = join(__dirname, '..', 'renderer')
export const PRELOAD_PATH = join(__dirname, 'preload.cjs')
