// The released tests that are known to fail on today's packages. There are two reasons for one to be here. Any other
// difference breaks a released program: fix the packages.
const WRONG_RESULT = 'asserted a wrong result';
const INTERNAL_DETAIL = 'asserted an internal detail';

const FIRST = ['90a1b26'];
const BOTH = ['90a1b26', '1cc6ab5'];

/** `file` is a glob, each of `tests` is part of a test's name, and the failure must match `error`. */
export const EXPECTED = [
  {
    releases: FIRST,
    file: 'packages/{conformance,nestjs}/**',
    tests: ['JSON that cannot be filtered is a 500'],
    error: /it is not one whole JSON text/,
    reason: [INTERNAL_DETAIL, 'The wording of the logged error.'],
  },
  {
    releases: FIRST,
    file: 'packages/schema/src/*.test.ts',
    tests: ['at start-up > refuses', 'refuses a property that is'],
    error: /^expected a thrown error to be TypeError.*\n {2}TypeError \{\n- {3}"message"/s,
    reason: [INTERNAL_DETAIL, 'The wording of start-up errors.'],
  },
  {
    releases: FIRST,
    file: 'packages/drizzle/src/sqlite.test.ts',
    tests: ['a mistake is named: 1'],
    error: /The options are .*"through/,
    reason: [INTERNAL_DETAIL, 'The wording of an error that lists the options.'],
  },
  {
    releases: FIRST,
    file: 'packages/drizzle/src/postgres.test.ts',
    tests: ['keep their "where" when the rest is pushed down', '70,000 keys'],
    error: /to contain 'in \(\$1\)|to have a length of 7 but got 1/,
    reason: [INTERNAL_DETAIL, 'The text and the number of statements. Keys are bound as one array.'],
  },
  {
    releases: FIRST,
    file: 'packages/core/src/adapter/index.test.ts',
    tests: ['imports core rather than holding a copy'],
    error: /dist\/adapter\.js|to contain '"@popcorn\/core"'/,
    reason: [INTERNAL_DETAIL, 'The names and the text of built files. The entry points share their modules.'],
  },
  {
    releases: FIRST,
    file: 'packages/client/src/size.test.ts',
    tests: ['under 3 kB'],
    error: /to be less than 3000/,
    reason: [INTERNAL_DETAIL, 'The size of the client.'],
  },
  {
    releases: BOTH,
    file: 'packages/client/test/browser.test.ts',
    tests: ['bundles no server code'],
    error: /\+ {3}"\S+\/packages\/client\/dist\/index\.js",\n {4}"<stdin>",\n {2}\]/,
    reason: [
      INTERNAL_DETAIL,
      "The path from the test to the client's one built file, which here leads to the checkout.",
    ],
  },
  {
    releases: FIRST,
    file: 'packages/schema/src/from-schema.test.ts',
    tests: ['refuses what it cannot map'],
    error: /^expected function to throw an error/,
    reason: [
      WRONG_RESULT,
      'A start-up error for valid schemas, such as unions and nested lists, that now give models.',
    ],
  },
  {
    releases: FIRST,
    file: 'packages/core/src/select/selection.test.ts',
    tests: ['refuses defaults that branch without end'],
    error: /^expected undefined to be 'TypeError/,
    reason: [WRONG_RESULT, 'An error from `reads` for a valid model. It now stops where the relations lead back.'],
  },
  {
    releases: FIRST,
    file: 'packages/drizzle/src/postgres.test.ts',
    tests: ['say so when the schema does not declare that relation', "a relation with the application's own loader"],
    error: /^promise resolved .* instead of rejecting/,
    reason: [WRONG_RESULT, "A failure for a need that the relation's loader can meet, and now does."],
  },
  {
    releases: FIRST,
    file: 'packages/express/src/popcorn.test.ts',
    tests: ['raw JSON that inner middleware has compressed is a 500'],
    error: /reading 'Code'/,
    reason: [WRONG_RESULT, 'A 500 for valid JSON, which is now filtered.'],
  },
  {
    releases: FIRST,
    file: 'packages/koa/src/popcorn.test.ts',
    tests: ['a failure cuts the connection'],
    error: /^promise resolved "\{ status: 500/,
    reason: [WRONG_RESULT, 'A cut connection for a failure, which now gets its 500.'],
  },
  {
    releases: FIRST,
    file: 'packages/openapi/src/parameters.test.ts',
    tests: ['has the include parameter and its header'],
    error: /\+ +"anyOf"/,
    reason: [WRONG_RESULT, 'That `include` is only a string. Routes take a list too, which a validator would refuse.'],
  },
];
