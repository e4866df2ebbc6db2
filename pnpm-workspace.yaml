packages:
  - packages/*
  - apps/*
  - release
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
