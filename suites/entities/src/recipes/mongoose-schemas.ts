import { Mongoose, Schema } from 'mongoose';

export const db = new Mongoose({ autoCreate: false, autoIndex: false, bufferCommands: false });
const user = { type: Schema.Types.ObjectId, ref: 'User' };

export const Users = db.model('User', new Schema({ name: String, password: { type: String, select: false } }));
export const Posts = db.model('Post', new Schema({ title: String, author: user, readers: [user] }));
