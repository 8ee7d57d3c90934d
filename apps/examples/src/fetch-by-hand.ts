import { endpoint, errorResponse, PopcornError } from '@popcorn/core';
import { Order } from './shop.ts';

const orders = endpoint(Order, { dialect: 'rest' });

export async function handle(request: Request, findOrders: (withItems: boolean) => unknown): Promise<Response> {
  try {
    const selection = orders.select({ url: request.url, header: request.headers.get('Popcorn-Include') });
    const rows = await findOrders(selection.has('items'));
    const body = await orders.render(selection, rows, undefined, { signal: request.signal });
    return new Response(body, { headers: { 'Content-Type': 'application/json', ...orders.headers(selection) } });
  } catch (error) {
    // Anything else is the server's to answer. It may be a redirect that a framework has thrown.
    if (!(error instanceof PopcornError) || error.status >= 500) throw error;
    const { status, contentType, body } = errorResponse(error, orders.options);
    return Response.json(body, { status, headers: { 'Content-Type': contentType, ...orders.headers(undefined) } });
  }
}
