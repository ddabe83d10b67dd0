# See docs/packaging.md. Names under .example and .invalid are reserved, and stand in for a publisher's own.
extends: ./build/linux/install-path.cjs
appId: example.poledisplay.studio
copyright: Copyright © Pole Display Studio contributors
icon: src-renderer/shell/logo.svg
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  output: release
publish: null
beforePack: ./build/scripts/standalone/stage-for-deb.js

files:
  - dist
  - LICENSE
  # The native modules' sources: only their prebuilt binaries are loaded.
  - '!**/node_modules/{node-hid/{hidapi,src},@serialport/bindings-cpp/src,node-addon-api}/**'
asarUnpack:
  - '**/*.node'
  - '**/node_modules/@lydell/**'
# The prebuilt binaries use N-API, so they fit any Electron.
npmRebuild: false

fileAssociations:
  - ext: poledisplay
    name: Pole Display Studio profile
    description: Pole Display Studio profile
    mimeType: application/x-poledisplay-profile
    role: Editor

# grantFileProtocolExtraPrivileges stays on, as Electron ships it: the page's modules load from file://.
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  # There are no cookies, and encrypting them would ask for the keychain.
  enableCookieEncryption: false
  # Setting fuses breaks the signature without which Apple silicon starts nothing.
  resetAdHocDarwinSignature: true

# Each system leaves out the others' binaries. Its list must also name a file to take in, or it takes in everything.
win:
  target: [nsis, portable]
  files:
    - package.json
    - '!**/prebuilds/!(*win32-${arch})/**'
    - '!**/node_modules/@lydell/**'
nsis:
  include: build/windows/installer.nsh
  artifactName: ${name}-${version}-setup-${arch}.${ext}
  oneClick: false
  allowToChangeInstallationDirectory: true
  # For every account on the till; the file type needs it too.
  perMachine: true
portable:
  artifactName: ${name}-${version}-portable-${arch}.${ext}
  # A folder for each launch, or a second one would delete the first one's files. Its manual says `false`, its code `true`.
  unpackDirName: true

mac:
  target: [dmg, zip]
  category: public.app-category.utilities
  files:
    - package.json
    - '!**/prebuilds/!(*darwin-*${arch}*)/**'
    - '!**/@lydell/node-pty-!(darwin-${arch})/**'

linux:
  target: [AppImage, deb]
  category: Utility
  synopsis: Set up point-of-sale customer displays
  maintainer: Pole Display Studio contributors <maintainers@pole-display-studio.invalid>
  syncDesktopName: true
  desktop:
    entry:
      Name: Pole Display Studio
  files:
    - package.json
    - '!**/prebuilds/!(*linux-${arch})/**'
    - '!**/@lydell/node-pty-!(linux-${arch})/**'
    - '!**/*.musl.node'
  # An AppImage cannot install the rule, so it carries a copy.
  extraResources:
    - from: build/linux/70-pole-display-studio.rules
      to: 70-pole-display-studio.rules
deb:
  # Debian 13 and Ubuntu 24.04 have some of these under new names.
  depends:
    - libasound2t64 | libasound2
    - libatspi2.0-0t64 | libatspi2.0-0
    - libgbm1
    - libgtk-3-0t64 | libgtk-3-0
    - libnotify4
    - libnss3
    - libsecret-1-0
    - libstdc++6
    - libudev1
    - libusb-1.0-0
    - libuuid1
    - libxss1
    - libxtst6
    - xdg-utils
  # The default is a library for tray icons.
  recommends: []
  fpm:
    - build/linux/poledisplay=/usr/bin/poledisplay
    - node_modules/.cache/poledisplay/=/usr/lib/poledisplay
    - build/linux/70-pole-display-studio.rules=/usr/lib/udev/rules.d/70-pole-display-studio.rules
extraMetadata:
  # A deb must name one.
  homepage: https://pole-display-studio.example
