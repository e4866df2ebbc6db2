packages:
  - packages/*
  - apps/*
  - release
  - tools
# The shared tools are not the root's own, since npm would install them all for nothing whenever
# someone installs this repository from a git URL. Hoisting lets every package find them.
publicHoistPattern:
  - "@changesets/cli"
  - "@eslint/js"
  - "@serialport/parser-packet-length"
  - "@types/node"
  - "crc"
  - "eslint"
  - "fast-check"
  - "prettier"
  - "serialport"
  - "tinybench"
  - "tsx"
  - "turbo"
  - "typescript"
  - "typescript-eslint"
  - "vite"
  - "vitest"
engineStrict: true
# These ship prebuilt binaries that load without an install script.
ignoredBuiltDependencies:
  - "@serialport/bindings-cpp"
  - "@swc/core"
  - esbuild
  # EspruinoTools' Bluetooth, WebRTC and WebSocket addons, which the flasher never loads.
  - "@abandonware/bluetooth-hci-socket"
  - "@abandonware/noble"
  - bluetooth-hci-socket
  - bufferutil
  - es5-ext
  - usb
  - usocket
  - utf-8-validate
  - wrtc
# The silence that .npmrc asks for is meant for npm alone.
loglevel: info
