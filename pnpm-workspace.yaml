packages:
  - packages/*
  - apps/*

allowBuilds:
  bun: true
  deno: true
  esbuild: true
  node: true
  pnpm: true
  workerd: true

updateNotifier: false
