import { DataTypes, type Model, Sequelize } from 'sequelize';
import { afterAll } from 'vitest';
import { url } from './database.js';

export const sequelize = new Sequelize(url, {
  logging: false,
  pool: { max: 1 },
  define: { timestamps: false, underscored: true },
});
afterAll(() => sequelize.close());

export const Users = sequelize.define<Model & { id: number }>(
  'user',
  { id: { type: DataTypes.INTEGER, primaryKey: true }, name: DataTypes.STRING, password: DataTypes.STRING },
  { defaultScope: { attributes: { exclude: ['password'] } } },
);
export const Posts = sequelize.define('post', { title: DataTypes.STRING });
export const Votes = sequelize.define('vote', {});
Posts.belongsTo(Users, { as: 'author' });
Posts.hasMany(Votes, { as: 'ballots' });
Users.hasMany(Posts, { foreignKey: 'authorId' });
