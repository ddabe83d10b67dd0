import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'
import { dialectOf } from '../../shared/models/dialect'
import { DEFAULT_MODEL_ID } from '../../shared/models/registry'
import { SIZE_LIMITS } from '../../shared/support/limits'
import { CLI } from '../support/cli'
import { scratchFolder } from '../support/scratch'
import { bulkOut, usbCapture } from '../support/usb-capture'
import { sale, seeded } from './traffic'

// The built command's peak memory on the largest file that it takes. Run alone with "npx tsx test/benchmarks/decoding.ts".

export const TARGET_PEAK_MB = 400

const PCAP_HEADER_BYTES = 24
const REPORT_PEAK = `process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`

function filledWith(repeated: Buffer | string, header: Buffer | string = ''): Buffer {
  const body = Buffer.from(repeated)
  const times = Math.floor((SIZE_LIMITS.capture - header.length) / body.length)
  return Buffer.concat([Buffer.from(header), Buffer.alloc(times * body.length, body)])
}

function files(): Record<string, () => Buffer> {
  const bytes = Buffer.from([0x0c, ...sale(dialectOf({ model: DEFAULT_MODEL_ID }), seeded())])
  const hex = bytes.toString('hex')
  const header = JSON.stringify({ format: 'poledisplay-capture', version: 1, model: DEFAULT_MODEL_ID })
  const pcap = usbCapture([bulkOut(3, hex)])
  return {
    'a till’s raw bytes': () => filledWith(bytes),
    'text without end': () => filledWith('x'),
    'a saved capture': () => filledWith(`{"hex":"${hex}"}\n`, `${header}\n`),
    'one line of hex': () => filledWith(hex.replace(/../g, '$& ')),
    'a USB capture': () => filledWith(pcap.subarray(PCAP_HEADER_BYTES), pcap.subarray(0, PCAP_HEADER_BYTES)),
  }
}

export async function measureDecoding(): Promise<{ name: string; peakMegabytes: number; seconds: number }[]> {
  const scratch = scratchFolder()
  const results = []
  try {
    const preload = scratch.write('peak.cjs', REPORT_PEAK)
    for (const [name, content] of Object.entries(files())) {
      const decode = ['decode', '--model', DEFAULT_MODEL_ID, '--json', scratch.write('capture', content())]
      const start = performance.now()
      const child = spawn(process.execPath, ['--require', preload, CLI, ...decode], {
        env: { ...process.env, POLEDISPLAY_HOME: scratch.pathOf('home') },
      })
      child.stdout.resume()
      const [said, [code]] = await Promise.all([text(child.stderr), once(child, 'close')])
      if (code !== 0) throw new Error(`Decoding ${name} failed: ${said}`)
      const peakMegabytes = Math.round(Number(/peak (\d+)/.exec(said)?.[1]) / 1024)
      results.push({ name, peakMegabytes, seconds: Math.round(performance.now() - start) / 1000 })
    }
    return results
  } finally {
    scratch.remove()
  }
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) console.table(await measureDecoding())
