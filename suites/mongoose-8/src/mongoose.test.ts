import mongoose from 'mongoose';
import { expect, test } from 'vitest';
import '../../databases/src/mongoose.test.ts';
import { differentialOnMongoDb } from '../../databases/src/differential/mongodb-suite.ts';

test('Mongoose is 8', () => {
  expect(mongoose.version).toMatch(/^8\./);
});

differentialOnMongoDb('Mongoose 8 on MongoDB');
