import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';

const guide = readFileSync(new URL('../../../docs/guides/nestjs.md', import.meta.url), 'utf8');

test("the guide's request gets the guide's answer", async () => {
  vi.stubEnv('PORT', '0');
  const { app } = await import('./nestjs-users.ts');
  onTestFinished(() => app.close());
  const [, path, answer] = guide.match(/localhost:3000(.*)'\n```\n\n```json\n(.*)\n/);
  expect(await (await fetch((await app.getUrl()) + path)).text()).toBe(answer);
});
