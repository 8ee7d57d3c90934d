import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const HEADER = `import { createClient } from '@popcorn/client';
import { createListClient } from '@popcorn/client/list';
import { field, model } from '@popcorn/core';
const Message = model('Message', { id: field.number() });
const Ticket = model('Ticket', { id: field.number(), messages: field.many(() => Message, { limit: 20 }) });
const tickets = createClient().route<(typeof Ticket)[]>('/');
const messages = createClient().route<(typeof Message)[]>('/');
const list = createListClient().list<typeof Ticket, { list: { filterable: ['id'] } }>('/');
`;

const byPath = (name) =>
  `Give ${name} by the path of a relation. For the route's own rows, use @popcorn/client/list or query.`;

const MISTAKES = [
  ["tickets.get('[id]', { limit: 25 })", byPath('limit')],
  ["messages.get('[id]', { limit: 25 })", byPath('limit')],
  ["tickets.url('[messages]', { offset: 25, limit: { messages: 1 } })", byPath('offset')],
  ["tickets.post({}, '[id]', { sort: '-id' })", byPath('sort')],
  ["tickets.get('[id]', { sort: ['-id'] })", byPath('sort')],
  ["tickets.get('[id]', { search: 'corn' })", byPath('search')],
  ["tickets.get('[id]', { after: 'abc' })", byPath('after')],
  ["tickets.get('[id]', { filter: { id: 1 } })", "'id' is no list. The route's own rows take filter in"],
  ["tickets.get('[messages]', { search: { messages: 'a' } })", "'messages' offers no search."],
  ["tickets.get('[messages]', { after: { messages: 'a' } })", "'messages' offers no cursor."],
  ['tickets.get({ limit: 25 })', 'Options go after it.'],
  ['list.get({ filter: { id: 1 } })', 'Options go after it.'],
  ["list.get('[idd]')", "Ticket has no field 'idd'. Did you mean 'id'?"],
  ["list.get('[id]', { sort: 'id' })", 'This list has no sortable fields'],
  ["list.get('[id]', { search: 'a' })", 'This list has no searchable fields'],
  ["list.get('[id]', { filter: { id: { contains: '1' } } })", "'contains' does not exist in type 'Operators<number>'"],
  ["list.get('[messages]', { relations: { limit: 1 } })", "That of the route's own rows goes beside relations."],
  ["list.rows('[id]', { total: true })", 'rows() takes no total'],
  ["list.stream('[id]')", 'This list has no formats'],
];

const path = fileURLToPath(new URL('./mistakes.virtual.ts', import.meta.url));
const text = HEADER + MISTAKES.map(([call]) => `${call};`).join('\n');
const options = { strict: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext };
const host = ts.createCompilerHost(options);
const { readFile } = host;
host.readFile = (name) => (name === path ? text : readFile(name));
const program = ts.createProgram([path], options, host);
const errors = program.getSemanticDiagnostics(program.getSourceFile(path));

test.each(MISTAKES)('%s is a compile error that names the mistake', (call, sentence) => {
  const from = text.indexOf(call);
  const said = errors
    .filter(({ start }) => start >= from && start < from + call.length)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(said).toEqual([expect.stringContaining(sentence)]);
  expect(said[0]).not.toContain('toFixed');
});
