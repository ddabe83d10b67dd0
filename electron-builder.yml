# See docs/packaging.md. Names under .example and .invalid are reserved, and stand in for a publisher's own.
appId: example.poledisplay.studio
copyright: Copyright © Pole Display Studio contributors
icon: src-renderer/shell/logo.svg
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  output: release
publish: null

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

win:
  target: [nsis, portable]
nsis:
  artifactName: ${name}-${version}-setup-${arch}.${ext}
  oneClick: false
  allowToChangeInstallationDirectory: true
  # For every account on the till; the file type needs it too.
  perMachine: true
portable:
  artifactName: ${name}-${version}-portable-${arch}.${ext}

mac:
  target: [dmg, zip]
  category: public.app-category.utilities

linux:
  target: [AppImage, deb]
  category: Utility
  synopsis: Set up point-of-sale customer displays
  maintainer: Pole Display Studio contributors <maintainers@pole-display-studio.invalid>
  syncDesktopName: true
  # An AppImage cannot install the rule, so it carries a copy.
  extraResources:
    - from: build/linux/70-pole-display-studio.rules
      to: 70-pole-display-studio.rules
deb:
  fpm:
    - build/linux/70-pole-display-studio.rules=/usr/lib/udev/rules.d/70-pole-display-studio.rules
extraMetadata:
  # A deb must name one.
  homepage: https://pole-display-studio.example
