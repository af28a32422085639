packages:
  # The root is published too, and changesets sees only what is listed here.
  - .
  - packages/*
  - stand-ins/*
  - fixtures

# Compilers are optional peers: the root's devDependencies choose the versions under test.
autoInstallPeers: false
linkWorkspacePackages: true
# These ship their binaries as packages, or only print a banner.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - core-js
  - esbuild
  - less
