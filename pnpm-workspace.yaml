packages:
  - packages/*
  - apps/*
  - suites/*

# Everything runs on the `node` of the root's devDependencies, whichever Node starts the install.
nodeVersion: 22.23.3

allowBuilds:
  "@nestjs/core": false
  "@prisma/client": false
  "@prisma/engines": false
  "@scarf/scarf": false
  arktype: false
  bun: true
  deno: true
  esbuild: true
  node: true
  pnpm: true
  prisma: false
  sharp: false
  workerd: true

updateNotifier: false

syncInjectedDepsAfterScripts:
  - build

permissions:
  "@rspress/core":
    skills: false
  arktype:
    skills: false

# The root's `supports-color` settles that optional peer for every package. Two versions of it would split NestJS into
# two copies, whose injection tokens differ.
resolvePeersFromWorkspaceRoot: true
