import { type Dialect, type EndpointOptions, endpoint, type Model, projectAsync } from '@popcorn/core';
import { expect, vi } from 'vitest';

/** Every value that must not be sent holds this text. */
export const SECRET = 'S3CRET';
const DIALECTS = ['popcorn', 'rest', 'sideload'] as const;

/** A response's text, after checking that both byte writers and `renderValue` agree on it and that it holds no secret. */
export async function send(
  model: Model | undefined,
  rows: unknown,
  query: string,
  options: EndpointOptions,
): Promise<string> {
  const texts = [];
  for (const compile of [true, false]) {
    const route = endpoint(model, { ...options, compile });
    if (model && !model.open) expect(route.compiled).toBe(compile);
    const selection = route.select({ query });
    texts.push(new TextDecoder().decode(await route.render(selection, rows)));
    texts.push(JSON.stringify(await route.renderValue(selection, rows)));
  }
  const [text = ''] = texts;
  expect(texts).toEqual([text, text, text, text]);
  expect(text).not.toContain(SECRET);
  return text;
}

/** The data for a bracket list, which `projectAsync` and both nested dialects must all give. */
export async function nested(model: Model | undefined, rows: unknown, include: string): Promise<unknown> {
  const data = await projectAsync(model, rows, include);
  const text = JSON.stringify(data);
  expect(data).toStrictEqual(JSON.parse(text));
  expect(await send(model, rows, `include=${include}`, { dialect: 'popcorn' })).toBe(`{"Success":true,"Data":${text}}`);
  expect(await send(model, rows, `include=${include}`, { dialect: 'rest' })).toBe(`{"data":${text}}`);
  return data;
}

export async function sideloaded(model: Model | undefined, rows: unknown, query: string): Promise<unknown> {
  return JSON.parse(await send(model, rows, query, { dialect: 'sideload' }));
}

/** Asks for everything, and for each name outright, at the root and at each path, in every dialect. */
export async function expectNoLeak(model: Model | undefined, rows: unknown, paths: string[], names: string[]) {
  for (const path of ['', ...paths]) {
    for (const name of ['!all', ...names]) {
      const brackets = path.split('.').reduceRight((list, step) => (step ? `[${step}${list}]` : list), `[${name}]`);
      const requests: [Dialect, string][] = [
        ['popcorn', `include=${brackets}`],
        ['rest', `include=${path && `${path}.`}${name}`],
        ['sideload', `fields${path && `:${path}`}=${name === '!all' ? 'all' : name}`],
      ];
      for (const [dialect, query] of requests) await send(model, rows, query, { dialect });
    }
  }
}

/** With no model and no selection, the data is what `JSON.stringify` gives, byte for byte. */
export async function expectSameAsStringify(rows: unknown): Promise<void> {
  const text = JSON.stringify(rows);
  expect(JSON.stringify(await projectAsync(undefined, rows))).toBe(text);
  expect(await send(undefined, rows, '', { envelope: false })).toBe(text);
  expect(await send(undefined, rows, '', { dialect: 'popcorn' })).toBe(`{"Success":true,"Data":${text}}`);
  expect(await send(undefined, rows, '', { dialect: 'rest' })).toBe(`{"data":${text}}`);
  const key = Array.isArray(rows) ? 'collection' : 'resource';
  expect(await send(undefined, rows, '', { dialect: 'sideload' })).toBe(`{"${key}":${text}}`);
}

/** The fields that Popcorn says it has left out, while `work` runs. */
export async function leftOutBy(work: () => Promise<unknown>): Promise<string[]> {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  try {
    await work();
    const rest = ' is left out, since the query did not fetch it. Fetch it, or mark it "optional".';
    return warn.mock.calls.map(([text]) => text.replace('Popcorn: ', '').replace(rest, ''));
  } finally {
    warn.mockRestore();
  }
}

/** Every dialect and writer refuses the data with this message. */
export async function expectRefusal(model: Model, rows: unknown, name: string, message: string): Promise<void> {
  const refusal = { code: 'invalid_data', message };
  await expect(projectAsync(model, rows, name)).rejects.toMatchObject(refusal);
  for (const dialect of DIALECTS) {
    for (const compile of [true, false]) {
      const route = endpoint(model, { dialect, compile });
      const selection = route.select({ query: `${dialect === 'sideload' ? 'fields' : 'include'}=${name}` });
      await expect(async () => route.render(selection, rows)).rejects.toMatchObject(refusal);
    }
  }
}
