appId: app.drawbar.planner
productName: Drawbar
copyright: Copyright © The Drawbar authors
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null

files:
  - out
  - LICENSE
  - '!**/*.map'
  - '!node_modules/{cmake-js,node-addon-api,node-api-headers}'
# The native HiGHS comes prebuilt for Node-API, so nothing is compiled and its compiler tools stay out.
npmRebuild: false
# The engine runs from real files: its threads, highs.wasm, the native add-on and the fonts load as they do in Node.
asarUnpack:
  - package.json
  - out/main/**
  - out/THIRD-PARTY.txt
  - node_modules/**

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # The app sets no cookies, and encrypting none would still make macOS ask for the keychain.
  enableCookieEncryption: false
  # Flipping a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: drawbar
    name: Drawbar project
    description: Drawbar project
    mimeType: application/x-drawbar
    role: Editor

win:
  target: [nsis, portable]
nsis:
  oneClick: false
  # electron-builder registers file associations only for an install for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true
  artifactName: ${productName}-${version}-setup.${ext}
portable:
  # Only `true` gives each launch a folder of its own, whatever the typings say: see NsisTarget.js. With a shared one, a
  # second launch wipes the files of the copy that is running.
  unpackDirName: true
  artifactName: ${productName}-${version}-portable.${ext}

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.business
  hardenedRuntime: true
  entitlements: build/entitlements.mac.plist
  entitlementsInherit: build/entitlements.mac.plist

# The default runtime needs libfuse.so.2, and its menu entry always turns the sandbox off. This one is linked statically.
toolsets:
  appimage: 1.0.3
linux:
  target: [AppImage, deb]
  executableName: drawbar-desktop
  category: Office
  maintainer: The Drawbar authors
  syncDesktopName: true
