import { expect, test } from 'vitest';
import { body, refusal } from '../../test/ask.js';
import { endpoint, field, model } from '../index.js';

const fields = { id: field.number(), town: field.string(), fare: field.string({ decimal: true }) };
const names = Object.keys(fields);
const Stop = model('Stop', fields, { id: 'id' });
const Line = model('Line', { stops: field.many(() => Stop, { sortable: names, filterable: names }) });
const stops = [
  { id: 1, town: 'Bath', fare: '10.00' },
  { id: 2, town: 'Ely,Cambs', fare: '9.5' },
  { id: 3, town: 'Ely', fare: '-0.50' },
  { id: 4, town: 'Bath', fare: '10.000000000000000001' },
];

test.for([
  ['axios', 'filter:stops[town][in][]=Ely,Cambs&filter:stops[town][in][]=Bath', [1, 2, 4]],
  ['axios, with one value', 'filter:stops[town][in][]=Ely,Cambs', [2]],
  ['axios, with no operator', 'filter:stops[id][]=3&filter:stops[id][]=1', [1, 3]],
  ['qs', 'filter%3Astops%5Btown%5D%5Bin%5D%5B0%5D=Ely%2CCambs&filter%3Astops%5Btown%5D%5Bin%5D%5B1%5D=Ely', [2, 3]],
  ['qs, to exclude', 'filter:stops[town][ne][0]=Bath&filter:stops[town][ne][1]=Ely', [2]],
  ['repeated parameters', 'filter:stops[town][in]=Ely&filter:stops[town][in]=Bath', [1, 3, 4]],
  ['URLSearchParams', `${new URLSearchParams({ 'filter:stops[id][in]': [2, 4] })}`, [2, 4]],
  ['a list of decimals', 'filter:stops[fare][in]=10,9.500,-0.5', [1, 2, 3]],
  ['a decimal finer than a float', 'filter:stops[fare][gt]=10', [4]],
  ['repeated lower bounds', 'filter:stops[fare][gt]=-1&filter:stops[fare][gt]=9.5&filter:stops[fare][gt]=0', [1, 4]],
  [
    'repeated upper bounds',
    'filter:stops[fare][lte]=11&filter:stops[fare][lte]=9.5&filter:stops[fare][lte]=10',
    [2, 3],
  ],
  ['repeated exclusions', 'filter:stops[fare][ne]=10&filter:stops[fare][ne]=9.50', [3, 4]],
  ['alternatives', 'filter:stops[$or][0][fare]=10&filter:stops[$or][1][fare][lt]=0', [1, 3]],
  ['a sort by axios', 'sort:stops[]=town&sort:stops[]=-fare', [4, 1, 3, 2]],
  ['a sort by qs', 'sort%3Astops%5B0%5D=-town&sort%3Astops%5B1%5D=-id', [2, 3, 4, 1]],
  ['a repeated sort', 'sort:stops=town&sort:stops=-id', [4, 1, 3, 2]],
])('%s', ([, query, ids]) => {
  expect(body(Line, { stops }, `include=[stops[id]]&${query}`).stops.map(({ id }) => id)).toEqual(ids);
});

test.for([
  ['filter:stops[town]=Ely&filter:stops[town]=Bath', 'filter:stops[town][in][]=a&filter:stops[town][in][]=b'],
  ['filter:stops[town][in]=Ely,Cambs&filter:stops[town][in]=Bath', 'It is not clear which commas part its values.'],
  ['filter:stops[town][notIn]=Ely,+Cambs', 'filter:stops[town][notIn][]=a'],
  ['filter:stops[id][lt][]=1', '"lt" takes one value, not a list.'],
  ['filter:stops[id][in]=[1,2]', '"[1" is not a number.'],
  ['filter:stops[fare][in]=1.5,NaN', '"NaN" is not a decimal number.'],
  ['filter:stops[fare]=9,5', '"9,5" is not a decimal number.'],
  ['sort:stops[]=id&sort:stops[]=-id', 'A field is named twice.'],
])('%s is refused, and not answered with no rows', ([query, advice]) => {
  const refused = refusal(() => endpoint(Line).select({ query: `include=stops&${query}` }));
  expect(refused).toMatch(/^invalid_argument: /);
  expect(refused).toContain(advice);
});
