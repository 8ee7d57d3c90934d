import type { Logger } from 'drizzle-orm';
import type { RequestHandler, Response } from 'express';
import type { Database } from '../database/open.js';
import type { Context } from '../shop/models.js';

/** Works out who is asking. The role header stands in for real authentication: anyone may send it. */
export function provideContext(database: Database): RequestHandler {
  const shared = database.handle();
  return (req, res, next) => {
    res.vary('Demo-Role').vary('Demo-Trace');
    const db = req.get('Demo-Trace') === 'sql' ? database.handle(traceInto(res)) : shared;
    res.locals.context = { db, isStaff: req.get('Demo-Role') === 'staff' } satisfies Context;
    next();
  };
}

export function contextOf(res: Pick<Response, 'locals'>): Context {
  return res.locals.context;
}

/** Lists a request's statements in its own response. Bound values are left out, as they may be hidden ones. */
function traceInto(res: Response): Logger {
  const statements: string[] = [];
  // Loaders run after the handler has answered, so the list is whole only when the head goes out.
  const { writeHead } = res;
  res.writeHead = (...parameters: unknown[]) => {
    res.setHeader('Demo-SQL', JSON.stringify(statements));
    return Reflect.apply(writeHead, res, parameters);
  };
  return {
    logQuery(text) {
      statements.push(text.replace(/(\$\d+)(?:, \$\d+){3,}, (\$\d+)/g, '$1, ..., $2'));
    },
  };
}
