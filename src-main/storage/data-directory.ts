import envPaths from 'env-paths'

/** One folder for the window, the command line and the browser host, so that they share each display's history. */
export function dataDirectory(): string {
  return process.env.POLEDISPLAY_HOME || envPaths('pole-display-studio', { suffix: '' }).data
}
