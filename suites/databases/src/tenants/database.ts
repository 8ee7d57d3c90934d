import { randomUUID } from 'node:crypto';
import { openPostgres } from '../postgres.ts';
import { ROWS } from './rows.ts';

// The policies call `disturb`, so that a request can make the very statements that a loader sends slow, or fail.
const SCHEMA = `
  CREATE TABLE authors (id int PRIMARY KEY, tenant text NOT NULL);
  CREATE TABLE posts (id int PRIMARY KEY, tenant text NOT NULL, "authorId" int NOT NULL REFERENCES authors);
  CREATE TABLE comments (id int PRIMARY KEY, tenant text NOT NULL, "postId" int NOT NULL REFERENCES posts);
  CREATE FUNCTION disturb(name text) RETURNS boolean LANGUAGE plpgsql AS $$ BEGIN
    IF current_setting('app.trouble', true) = 'slow' THEN PERFORM pg_sleep(0.002); END IF;
    IF current_setting('app.trouble', true) = name THEN RAISE 'failure in the SQL'; END IF;
    RETURN true;
  END $$`;

/** A database with row-level security on every table, and the URL of a role that owns none and is no superuser. */
export async function openTenantDatabase() {
  const owner = await openPostgres();
  const username = `popcorn_${randomUUID().replaceAll('-', '')}`;
  const password = randomUUID();
  await owner.query(SCHEMA);
  await owner.query(`CREATE ROLE ${username} LOGIN NOSUPERUSER NOBYPASSRLS PASSWORD '${password}'`);
  for (const [table, rows] of Object.entries(ROWS)) {
    await owner.query(`
      INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, '${JSON.stringify(rows)}');
      ALTER TABLE ${table} ENABLE ROW LEVEL SECURITY;
      CREATE POLICY tenant ON ${table}
        USING ((SELECT disturb('${table}')) AND tenant = current_setting('app.tenant', true));
      GRANT SELECT ON ${table} TO ${username}`);
  }
  return {
    url: Object.assign(new URL(owner.url), { username, password }).href,
    /** What the server says that each of the role's connections is doing. */
    states: () => owner.query(`SELECT state FROM pg_stat_activity WHERE usename = '${username}'`),
    async close() {
      await owner.query(`DROP OWNED BY ${username}; DROP ROLE ${username}`);
      await owner.close();
    },
  };
}
