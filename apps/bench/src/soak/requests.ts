export type Row = (typeof ROWS)[number];

export const ROWS = Array.from({ length: 10 }, (_, id) => ({
  id,
  owner: id % 7,
  margin: id * 1.5,
  note: `for caller ${id % 7} alone`,
  cardToken: 'SECRET',
}));

export interface Planned {
  readonly path: string;
  readonly headers: Record<string, string>;
  /** Missing for a client that hangs up. */
  readonly expected?: { readonly status: number; readonly body: string };
}

const failure = (status: number, Code: string, Message: string) => ({
  status,
  body: JSON.stringify({ Success: false, Error: { Code, Message } }),
});

/** The request of a turn, with the exact answer that it must get, worked out without Popcorn. */
export function plan(turn: number): Planned {
  // The moduli share no factor, so every caller meets every right, fault and selection.
  const [caller, staff, kind, fields] = [turn % 7, turn % 3 === 0, turn % 20, turn % 11];
  const request = (include: string, loader: string, expected?: Planned['expected']) => ({
    path: `/?include=${include}`,
    headers: { 'x-caller': String(caller), 'x-staff': String(staff), 'x-loader': loader },
    expected,
  });
  if (kind === 0) return request('[customer]', 'stuck');
  if (kind === 1)
    return request(
      '[customer]',
      'failing',
      failure(500, 'internal_error', 'The server could not complete the request.'),
    );
  if (kind === 2)
    return request(
      `[${'ab['.repeat(20)}`,
      'quick',
      failure(400, 'limit_exceeded', 'The "depth" limit of 10 is exceeded.'),
    );
  if (kind === 3)
    return request(
      '[id]]',
      'quick',
      failure(400, 'invalid_include', 'Invalid include at position 4: this "]" closes nothing. Remove it.'),
    );

  const [margin, note, customer] = [fields & 1, fields & 2, fields & 4 || kind === 4];
  // A third of the rest name something new each time, which churns the cache of selections.
  const names = [
    'cardToken',
    margin && 'margin',
    note && 'note',
    customer && 'customer[!all]',
    kind > 14 && `new${turn}`,
  ];
  const Data = ROWS.map((row) => ({
    id: row.id,
    margin: margin && staff ? row.margin : undefined,
    note: note && row.owner === caller ? row.note : undefined,
    customer: customer ? { seenBy: caller, email: staff ? `${row.owner}@example.com` : undefined } : undefined,
  }));
  return request(`[${names.filter(Boolean)}]`, kind === 4 ? 'slow' : 'quick', {
    status: 200,
    body: JSON.stringify({ Success: true, Data }),
  });
}
