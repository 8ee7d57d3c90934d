import { popcorn, selectionOf } from '@popcorn/fetch';
import { type NextRequest, NextResponse } from 'next/server';
import { Order, orders } from '../../shop';

export const GET = popcorn(Order)((request: NextRequest) => {
  const withCustomer = selectionOf(request).has('customer');
  const limit = Number(request.nextUrl.searchParams.get('limit') ?? 20);
  return NextResponse.json(orders.slice(0, limit), { headers: { 'X-With-Customer': String(withCustomer) } });
});

export const POST = popcorn(Order)(async (request) => {
  const response = NextResponse.json({ ...orders[0], ...(await request.json()) }, { status: 201 });
  response.cookies.set('last', '1');
  return response;
});
