export { fromMongoose, type MongooseOptions } from './from-mongoose.js';
export type { MongooseDescription, MongooseTables } from './schema/types.js';
