packages:
  # The root is published too, and changesets sees only what is listed here.
  - .
  - packages/*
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
# The benchmark needs Carbon's Sass only, and not its fonts, which are very large.
overrides:
  '@carbon/styles>@ibm/plex': '-'
  '@carbon/styles>@ibm/plex-mono': '-'
  '@carbon/styles>@ibm/plex-sans': '-'
  '@carbon/styles>@ibm/plex-sans-arabic': '-'
  '@carbon/styles>@ibm/plex-sans-devanagari': '-'
  '@carbon/styles>@ibm/plex-sans-hebrew': '-'
  '@carbon/styles>@ibm/plex-sans-thai': '-'
  '@carbon/styles>@ibm/plex-sans-thai-looped': '-'
  '@carbon/styles>@ibm/plex-serif': '-'
