import { once } from 'node:events'
import { InvalidArgumentError } from 'commander'
import { msg } from '../../../shared/support/messages/message'
import type { Cli } from '../options'

function tcpPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 0xffff)
    throw new InvalidArgumentError('Give a TCP port from 0 to 65535.')
  return Number(text)
}

export function addServe({ program, terminal, services }: Cli): void {
  program
    .command('serve')
    .description('serve the window’s interface to a browser on this machine, until Ctrl+C')
    .option('--port <number>', 'the TCP port (default: any free one)', tcpPort)
    .option('--open', 'open the address in the default browser')
    .action(async ({ port, open }: { port?: number; open?: boolean }) => {
      const [{ serve }, { openBrowser }] = await Promise.all([
        import('../../browser-host/serve'),
        import('../../browser-host/open-browser'),
      ])
      const stopped = once(terminal.cancellation, 'abort')
      const host = await serve(services.dataDirectory, port)
      terminal.say(msg('serve.open'))
      terminal.result({ url: host.url }, () => [host.url])
      if (open) openBrowser(host.url)
      await stopped
      await host.close()
    })
}
