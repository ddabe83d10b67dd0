import { createApi } from '../api/api'
import { RENDERER_DIRECTORY } from '../bundle-paths'
import { startBrowserHost, type BrowserHost } from './server'

/** Serves the built interface, with services of its own on this data folder. */
export async function serve(dataDirectory: string, port?: number): Promise<BrowserHost> {
  return startBrowserHost(await createApi({ dataDirectory }), RENDERER_DIRECTORY, port)
}
