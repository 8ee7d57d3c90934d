packages:
  - packages/*
  - apps/*
  - suites/*

allowBuilds:
  "@scarf/scarf": false
  arktype: false
  bun: true
  deno: true
  esbuild: true
  node: true
  pnpm: true
  workerd: true

updateNotifier: false

syncInjectedDepsAfterScripts:
  - build

permissions:
  arktype:
    skills: false

# The root's `supports-color` settles that optional peer for every package. Two versions of it would split NestJS into
# two copies, whose injection tokens differ.
resolvePeersFromWorkspaceRoot: true
