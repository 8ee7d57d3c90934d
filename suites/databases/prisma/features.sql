CREATE EXTENSION citext;
CREATE TYPE "Role" AS ENUM ('admin', 'reader');
CREATE TABLE "User" (id int PRIMARY KEY, email citext UNIQUE, password text, role "Role", legacy text);
CREATE TABLE "Post" (id int PRIMARY KEY, "authorEmail" citext, deleted bool, day date, token uuid, small smallint, ratio real, words text[]);
CREATE TABLE "Tag" (id int PRIMARY KEY, deleted bool);
CREATE TABLE "_PostToTag" ("A" int, "B" int);
CREATE TABLE "_follows" ("A" int, "B" int);
INSERT INTO "User" VALUES (1, 'Ada@example.com', 'pw', 'admin'), (2, 'brian@example.com', 'pw', 'reader'), (3, 'cy@example.com', 'pw', 'admin');
INSERT INTO "Post" VALUES
  (3, 'ada@example.com', true, '2024-01-03', '00000000-0000-0000-0000-00000000000c', 3, 0.3, '{}'),
  (2, 'ADA@example.com', false, '2024-01-02', '00000000-0000-0000-0000-00000000000b', 2, 0.2, '{c}'),
  (1, 'Ada@example.com', false, '2024-01-01', '00000000-0000-0000-0000-00000000000a', 1, 0.1, '{a,b}');
INSERT INTO "Tag" VALUES (3, false), (2, true), (1, false);
INSERT INTO "_PostToTag" VALUES (1, 3), (1, 2), (1, 1), (2, 1), (3, 1);
INSERT INTO "_follows" VALUES (1, 2), (1, 3), (2, 3)
