import assert from 'node:assert/strict'
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { Posua } from './stand-ins/posua.js'
import { POSUA, RECIPE, USER, usbTest } from './support.js'

const RULES = '70-pole-display-studio.rules'

usbTest('a user is told what permission is missing, before a switch to CDC mode too', async (desk) => {
  const asUser = (args, exit) => desk.run(args, { asUser: true, exit })
  const reloadRules = () => desk.startProgram('udevadm', ['control', '--reload']).finished
  for (const folder of ['/etc', '/usr/lib']) rmSync(`${folder}/udev/rules.d/${RULES}`, { force: true })
  await reloadRules()
  const display = await desk.plug(new Posua())
  const show = ['show', '--model', POSUA, '--port', await display.port(), 'Hello']
  assert.match((await asUser(show, 1)).stderr, /Save this line.*\n[^]*uaccess/)

  copyFileSync(`build/linux/${RULES}`, `/etc/udev/rules.d/${RULES}`)
  assert.match((await asUser(show, 1)).stderr, /installed udev rule.*Plug the display in again/)

  // There is no logind here, so this is the record that it would keep of the person at the desk.
  mkdirSync('/run/systemd/seats', { recursive: true })
  writeFileSync('/run/systemd/seats/seat0', `ACTIVE_UID=${USER}\n`)
  await reloadRules()
  await display.unplug()
  await desk.plug(display)
  const port = await display.port()
  await asUser(['show', '--model', POSUA, '--port', port, 'Hello'], 0)

  const byRecipe = ['--port', port, '--recipe', desk.write('recipe.json', RECIPE)]
  const profile = desk.profile({ welcome: ['Hi'], settings: { usbMode: 'cdc' } })
  assert.match((await asUser(['apply', profile, ...byRecipe], 1)).stderr, /or switch it back.*dialout/)
  assert.ok(!display.requests.includes('02aa55cd'))

  const { stderr } = await asUser(['usb-mode', 'cdc', ...byRecipe], 1)
  assert.match(stderr, /or switch it back.*dialout.*\nSending[^]*is back on/)
  assert.equal(display.mode, 'cdc')
})
