import { isRead, POLICY, respond } from './respond.js';
import { type ExplorerOptions, type ExplorerRoutes, settingsOf } from './settings.js';

interface Incoming {
  readonly method?: string;
  readonly url?: string;
}

interface NodeResponse {
  statusCode: number;
  getHeader(name: string): unknown;
  setHeader(name: string, value: string): unknown;
  end(body: string): unknown;
}

interface KoaContext extends Incoming {
  readonly res: NodeResponse;
  status: number;
  body: unknown;
  set(headers: Record<string, string>): void;
}

interface FastifyReply {
  getHeader(name: string): unknown;
  code(status: number): unknown;
  headers(headers: Record<string, string>): unknown;
  send(body: string): unknown;
}

interface HonoContext {
  readonly req: Incoming;
  readonly res: Response;
}

/**
 * The page, as a handler for each kind of server. One GET route serves all of it.
 *
 * @example
 * const page = explorer({ '/orders': Order });
 * router.get('/explorer', page.koa);
 */
export interface Explorer {
  /** For Express, NestJS's `app.use` on either platform, and `node:http`. */
  readonly node: (request: Incoming, response: NodeResponse, next?: () => void) => void;
  readonly koa: (context: KoaContext) => void;
  readonly fastify: (request: Incoming, reply: FastifyReply) => void;
  readonly hono: (context: HonoContext) => Response;
  /** For Next.js, Bun, Deno and workers. */
  readonly fetch: (request: Request) => Response;
}

/**
 * Makes a page on which people tick fields and see what these routes answer. It names every field that is not `never`,
 * so guard it as you would your API's documentation.
 *
 * @example
 * app.get('/explorer', explorer({ '/orders': Order, '/orders/:id': Order }).node);
 */
export function explorer(routes: ExplorerRoutes, options: ExplorerOptions = {}): Explorer {
  const settings = settingsOf(routes, options);
  const toResponse = (request: Incoming, policy?: unknown) => {
    const { body, ...init } = respond(settings, request, policy);
    return new Response(body, init);
  };
  return {
    node(request, response, next) {
      if (next && !isRead(request.method)) return next();
      const { status, headers, body } = respond(settings, request, response.getHeader(POLICY));
      response.statusCode = status;
      for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
      response.end(body);
    },
    koa(context) {
      const { status, headers, body } = respond(settings, context, context.res.getHeader(POLICY));
      context.status = status;
      context.set(headers);
      context.body = body;
    },
    fastify(request, reply) {
      const { status, headers, body } = respond(settings, request, reply.getHeader(POLICY));
      reply.code(status);
      reply.headers(headers);
      reply.send(body);
    },
    hono: ({ req, res }) => toResponse(req, res.headers.get(POLICY)),
    fetch: (request) => toResponse(request),
  };
}
