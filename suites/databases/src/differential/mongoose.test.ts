import { differentialOnMongoDb } from './mongodb-suite.ts';

differentialOnMongoDb('Mongoose on MongoDB');
