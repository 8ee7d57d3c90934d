// The released tests that are known to fail on today's packages. There are three reasons for one to be here. Any other
// difference breaks a released program: fix the packages.
const WRONG_RESULT = 'asserted a wrong result';
const INTERNAL_DETAIL = 'asserted an internal detail';
const RELEASES_DISAGREE = 'asserted what the other release does differently, so no build can satisfy both';

const FIRST = ['90a1b26'];
const SECOND = ['1cc6ab5'];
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
    releases: SECOND,
    file: 'packages/drizzle/src/postgres.test.ts',
    tests: ['keep their "where" when the rest is pushed down'],
    error: /to match \/= any/,
    reason: [INTERNAL_DETAIL, 'The text of a statement. A single key is compared with "=".'],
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
  {
    releases: FIRST,
    file: 'packages/drizzle/src/postgres.test.ts',
    tests: [
      '500 orders take as many as 5 do',
      'share their rows with the selection',
      'below a to-one relation are loaded once each',
      "past PostgreSQL's 63-byte aliases",
    ],
    error: /^expected \[ …\(\d+\) \] to have a length of \d but got \d+|^expected \[ (false, ){4}false \] to deeply/,
    reason: [
      INTERNAL_DETAIL,
      "The number of statements. Loaders join nothing, and `pushDown` needs `context` to join past a context's database.",
    ],
  },
  {
    releases: FIRST,
    file: 'packages/{fastify,koa}/src/popcorn.test.ts',
    tests: ['a hijacked reply is left alone', 'ctx.respond = false is left alone'],
    error: /^expected '\{"Success":true,"Data":\{\}\}' to be '\{"own":1\}'/,
    reason: [RELEASES_DISAGREE, "JSON on the raw response is filtered by the route's model, which reveals less."],
  },
  {
    releases: FIRST,
    file: 'packages/nestjs/src/use-popcorn.test.ts',
    tests: ['a bare @Res() or @Next() is reported once'],
    error: /^expected \[\] to deeply equal .*NOT FILTERED/s,
    reason: [RELEASES_DISAGREE, 'What such a handler sends is filtered by its model, so there is no leak to warn of.'],
  },
  {
    releases: FIRST,
    file: 'packages/nestjs/src/classes/transformer-rules.test.ts',
    tests: ["a subclass's @Transform() is never bypassed"],
    error: /^expected \{ name: 'Ada', hint: 'masked' \} to deeply equal \{ name: 'Ada' \}/,
    reason: [RELEASES_DISAGREE, 'A property that the subclass exposes is written, and only as its transform masks it.'],
  },
  {
    releases: SECOND,
    file: 'packages/nestjs/src/classes/transformer-rules.test.ts',
    tests: ['even what class-transformer lets through'],
    error: /\n {6}"brand": "Visa",\n- {5}"number": .*\n- {5}"pin": .*\n {4}\},/,
    reason: [WRONG_RESULT, "That a subclass sends what its parent's @Exclude() hides."],
  },
  {
    releases: SECOND,
    file: 'packages/nestjs/src/classes/copies.test.ts',
    tests: ['an instance keeps a JSON column whose keys its class hides'],
    error: /- {5}"note": "Hi",\n- {3}\},\n\+ {3}"meta": \{\},/,
    reason: [
      RELEASES_DISAGREE,
      "An undecorated object may be a copy of a row, so it loses what the route's class hides.",
    ],
  },
  {
    releases: SECOND,
    file: 'packages/nestjs/src/migrating.test.ts',
    tests: ['after @UsePopcorn(User), every answer', 'after @UsePopcorn(UserModel), every answer'],
    error: /\n- .*\\"user\\",\\"deletedAt\\":null\}.*\n\+ .*\\"user\\"\}/,
    reason: [RELEASES_DISAGREE, "An undecorated `role` may be a copy of a user, so it loses the user's `deletedAt`."],
  },
  {
    releases: SECOND,
    file: 'packages/nestjs/src/classes/conversion.test.ts',
    tests: ['the body is the same, and a selection is a part of it'],
    error: /^seed [35]: expected '/,
    reason: [
      WRONG_RESULT,
      "class-transformer's body, even where it passes over a class's exclusions or `toJSON`, or transforms twice.",
    ],
  },
  {
    releases: SECOND,
    file: 'packages/core/src/{select/arguments,describe/describe-route}.test.ts',
    tests: ['filter:comments[status][like]=n', 'describes unions, counts and arguments'],
    error: /\nReceived: .* in, null, notIn\."$|\n {10}"null",\n\+ {9}"notIn",\n {8}\]/,
    reason: [INTERNAL_DETAIL, 'That the list of operators never grows. It has gained `notIn`.'],
  },
  {
    releases: SECOND,
    file: 'suites/type-bench/src/editor.test.ts',
    tests: ['{ filter: { items: { | } } }) completes'],
    error: /^expected \[ '\$and', '\$not', '\$or', 'qty', 'sku' \] to deeply equal/,
    reason: [INTERNAL_DETAIL, "That an editor completes nothing but a filter's fields. It now offers the groups too."],
  },
  {
    releases: SECOND,
    file: 'packages/drizzle/src/differential.test.ts',
    tests: ['SQL filters, sorts, limits and counts as Popcorn does in memory'],
    error: /^expected 6\d to be greater than 70$/,
    reason: [
      INTERNAL_DETAIL,
      'How many requests have `count(*)` in a statement. Every answer is compared before that.',
    ],
  },
  {
    releases: SECOND,
    file: 'suites/databases/src/prisma-features.test.ts',
    tests: ['filter:posts[token]=nonsense', 'filter:posts[token][in]=x,', 'filter:posts[token][gt]=0'],
    error: /is not a UUID\.$/m,
    reason: [WRONG_RESULT, 'A 200 for comparing a UUID with text that is none. It is now a 400 that says so.'],
  },
  {
    releases: SECOND,
    file: 'suites/databases/src/typeorm.test.ts',
    tests: ['TypeORM on MariaDB > generated selections equal plain SQL, and no statement reads a column'],
    error: /^Property failed after.*\nexpected \[ ('\w+'|Array\(\d+\)|…).* to deeply equal \[\]$/s,
    reason: [
      INTERNAL_DETAIL,
      "The columns of the handler's statement. Narrowed, TypeORM's total would leave out a row with a null in one.",
    ],
  },
  {
    releases: SECOND,
    file: 'packages/openapi/src/generated-types.test.ts',
    tests: ["openapi-typescript's types can be used"],
    error: /\+ \[\n(\+ {3}"Type 'number' is not assignable to type 'never'\.",\n){2}\+ \]/,
    reason: [
      WRONG_RESULT,
      'That operators nested in `filter:comments` compile, although openapi-fetch throws on them.',
    ],
  },
  {
    releases: SECOND,
    file: 'packages/openapi/src/parameters.test.ts',
    tests: ['each list has the arguments that it offers, once'],
    error: /^(?!.*\n- {3}).*\n\+ {5}"filter:comments\[votes\]",/s,
    reason: [INTERNAL_DETAIL, 'That a filter is one parameter. It is still there, and each of its fields is one too.'],
  },
  {
    releases: SECOND,
    file: 'packages/typeorm/src/from-type-orm.test.ts',
    tests: ['pushDown joins the relations of a hand-written model that have no loader'],
    error: /^expected 'SELECT .*' not to match \/price\//,
    reason: [INTERNAL_DETAIL, 'The columns of a statement. The rows of a joined relation are read whole.'],
  },
];
