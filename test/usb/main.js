// Runs inside the guest: every test in one process, since starting another takes seconds there.
import { existsSync, readdirSync } from 'node:fs'

if (!existsSync('/run/busybox')) throw new Error('These tests change the system. Run "npm run test:usb".')

const files = readdirSync(new URL('.', import.meta.url)).filter((name) => name.endsWith('.usb.js'))
await Promise.all(files.map((name) => import(`./${name}`)))
