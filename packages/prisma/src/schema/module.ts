import type { ModelFacts } from './source.js';

const HEADER = `// Written by @popcorn/prisma on each \`prisma generate\`. Do not edit.
// biome-ignore-all lint: generated
/* eslint-disable */`;

/** The text of the generated file, in the language that its name says. It imports nothing. */
export function moduleOf(models: Record<string, ModelFacts>, provider: string, file: string): string {
  const lines = Object.entries(models).map(([name, facts]) => `  ${name}: ${JSON.stringify(facts)},\n`);
  const data = `{\n${lines.join('')}}`;
  const schema = `Object.fromEntries(
  Object.keys(models).map((name) => [name, { name, provider: ${JSON.stringify(provider)}, models }]),
)`;
  if (file.endsWith('js')) {
    const exported = file.endsWith('.cjs') ? 'exports.schema' : 'export const schema';
    return `${HEADER}\n\nconst models = ${data};\n\n${exported} = ${schema};\n`;
  }
  // `Source` has a name, so that an application's declaration files need not spell out the schema.
  return `${HEADER}

const models = ${data} as const;

export interface Source<Name> {
  readonly name: Name;
  readonly provider: string;
  readonly models: typeof models;
}

export const schema = ${schema} as { readonly [Name in keyof typeof models]: Source<Name> };
`;
}
