import { popcorn } from '@popcorn/fetch';
import { notFound, redirect } from 'next/navigation';
import { Order, orders } from '../../../shop';

export const GET = popcorn(Order)(async (_request, { params }: RouteContext<'/orders/[id]'>) => {
  const { id } = await params;
  if (id === 'latest') redirect('/orders/1');
  return orders.find((order) => order.id === Number(id)) ?? notFound();
});
