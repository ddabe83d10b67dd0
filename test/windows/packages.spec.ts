import { join } from 'node:path'
import { run } from '../package/support'
import { PROJECT } from '../support/cli'
import { expect, readZip, test } from './fixtures'
import { windowsPath } from './wine'

/** The processor that a Windows program is for, as its header names it. */
function machineOf(bytes) {
  const file = Buffer.from(bytes)
  return file.toString('latin1', 0, 2) === 'MZ' && file.readUInt16LE(file.readUInt32LE(0x3c) + 4)
}

for (const [arch, machine] of [
  ['x64', 0x8664],
  ['x86', 0x14c],
]) {
  test(`the ${arch} zip is one folder, with the licences and only its own binaries`, () => {
    const { name, files } = readZip(arch)
    const paths = Object.keys(files)
    const text = (path) => Buffer.from(files[`${name}/${path}`]).toString()
    expect(paths.filter((path) => !path.startsWith(`${name}/`))).toEqual([])
    // Node, serialport and node-hid.
    const binaries = paths.filter((path) => /\.(exe|dll|node)$/.test(path))
    expect(binaries.map((path) => machineOf(files[path]))).toEqual([machine, machine, machine])
    expect(text('NODE-LICENSE')).toContain('Node.js is licensed for use as follows')
    expect(text('LICENSE')).toContain('MIT License')
    expect(text('dist/main/THIRD-PARTY-LICENSES.md')).toContain('## zod')
    expect(text('poledisplay.cmd')).not.toMatch(/[^\r]\n/)
  })
}

// electron-builder's whole installer needs plug-ins that Debian's NSIS lacks, so our part runs in a bare one.
test('the installer’s check refuses Windows 7 and 8.1, and lets Windows 10 through', async ({
  windows,
  scratch,
}) => {
  const script = `
    Target amd64-unicode
    OutFile check.exe
    RequestExecutionLevel user
    !define VERSION 1.0.0
    !include WinVer.nsh
    !include x64.nsh
    !include "${join(PROJECT, 'build/windows/installer.nsh')}"
    Function .onInit
      !insertmacro preInit
    FunctionEnd
    Section
    SectionEnd`
  await run(scratch.path, 'makensis', '-WX', '-INPUTCHARSET', 'UTF8', scratch.write('check.nsi', script))
  const codes = []
  for (const version of ['win7', 'win81', 'win10']) {
    await windows.setVersion(version)
    codes.push((await windows.start([windowsPath(scratch.pathOf('check.exe')), '/S']).finished).code)
  }
  // Linux keeps one byte of an exit code.
  expect(codes).toEqual([1633 % 256, 1633 % 256, 0])
})
