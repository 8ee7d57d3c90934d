import { randomUUID } from 'node:crypto';
import { Mongoose } from 'mongoose';
import type { Untyped } from './driver.ts';

export const { MONGODB_URL } = process.env;

export function sayIfSkipped(what: string): void {
  if (!MONGODB_URL) process.stdout.write(`Skipped ${what}. Set MONGODB_URL to include it.\n`);
}

/** A Mongoose of its own on an empty database. `log` gets each command that starts a read. */
export async function openMongoDb(log?: (command: Untyped) => void) {
  const mongoose = new Mongoose({ autoIndex: false, autoCreate: false });
  const dbName = `popcorn_test_${randomUUID().slice(0, 8)}`;
  await mongoose.connect(`${MONGODB_URL}`, { dbName, monitorCommands: log !== undefined });
  const { connection } = mongoose;
  connection.getClient().on('commandStarted', ({ commandName, command }) => {
    if (/^(find|aggregate)$/.test(commandName)) log?.(command);
  });
  return {
    mongoose,
    /** How many documents the server examines for what `read` sends. */
    async examined(read: () => Promise<unknown>): Promise<number> {
      const db = connection.db as Untyped;
      // The profile's default size would not hold hundreds of commands.
      await db.createCollection('system.profile', { capped: true, size: 16_000_000 });
      await db.command({ profile: 2 });
      await read();
      await db.command({ profile: 0 });
      const profile = db.collection('system.profile');
      const entries: Untyped[] = await profile.find().toArray();
      await profile.drop();
      return entries.reduce((sum, { docsExamined = 0 }) => sum + docsExamined, 0);
    },
    async close() {
      await connection.dropDatabase();
      await mongoose.disconnect();
    },
  };
}
