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
# The silence that .npmrc asks for is meant for npm alone.
loglevel: info
