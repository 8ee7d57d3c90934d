import { endpoint, field, type LoadInfo, model } from '@popcorn/core';
import { popcorn } from '@popcorn/fetch';

interface Caller {
  isStaff: boolean;
}

const Post = model('Post', {
  a: field.boolean({ allow: (_row, caller: Caller) => caller.isStaff, compute: (_row, context) => context.anything }),
  b: field.string({ key: 'id', load: (_keys, _info: LoadInfo<Caller>) => new Map() }),
});

endpoint(Post, { envelope: { success: (data, caller: Caller) => [data, caller] } });
popcorn(Post, { context: (): unknown => undefined, around: (caller: Caller, read) => read(caller) });
