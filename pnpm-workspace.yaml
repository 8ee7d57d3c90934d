packages:
  - packages/*
  - apps/*

allowBuilds:
  "@scarf/scarf": false
  bun: true
  deno: true
  esbuild: true
  node: true
  pnpm: true
  workerd: true

updateNotifier: false

syncInjectedDepsAfterScripts:
  - build
