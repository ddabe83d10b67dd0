import { spawn } from 'node:child_process'

/** Asks the system to show an address of our own. Whoever calls this prints the address too, in case nothing opens. */
export function openBrowser(url: string): void {
  const opener =
    process.platform === 'win32'
      ? spawn(`start "" "${url}"`, { shell: true, stdio: 'ignore' })
      : // Detached, or Ctrl+C for the server would end the browser too.
        spawn(process.platform === 'darwin' ? 'open' : 'xdg-open', [url], { detached: true, stdio: 'ignore' })
  opener.on('error', () => undefined).unref()
}
