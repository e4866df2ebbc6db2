packages:
  - packages/*
  - apps/*
engineStrict: true
# These ship prebuilt binaries that load without an install script.
ignoredBuiltDependencies:
  - "@serialport/bindings-cpp"
  - "@swc/core"
  - esbuild
