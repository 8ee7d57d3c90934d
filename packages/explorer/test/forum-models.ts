import { field, model } from '@popcorn/core';

const shown = { include: 'default' } as const;

export const Member = model('Member', { id: field.number(shown), name: field.string(shown) }, { id: 'id' });

export const Reply = model(
  'Reply',
  { id: field.number(shown), text: field.string(), votes: field.number(), author: field.one(() => Member) },
  { id: 'id' },
);

export const Topic = model(
  'Topic',
  {
    id: field.number(shown),
    title: field.string(),
    level: field.enum([1, 2]),
    openedAt: field.date(),
    author: field.one(() => Member),
    replies: field.many(() => Reply, {
      limit: 2,
      maxLimit: 10,
      sortable: ['votes', 'author.name'],
      filterable: ['text', 'author.name'],
      searchable: ['text'],
    }),
    votes: field.sum('replies.votes'),
    repliesNext: field.cursor('replies'),
  },
  { id: 'id' },
);

export const list = {
  limit: 2,
  maxLimit: 10,
  sortable: ['id', 'author.name'],
  filterable: ['id', 'title', 'level', 'openedAt', 'author.name'],
  searchable: ['title'],
} as const;
