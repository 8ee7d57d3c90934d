/** The invented shop: 4 merchants, 12 products, 3 stock locations, 48 customers and 600 orders, the same each time. */
export const SEED = `
  insert into merchants (name, country, about, payout_account)
  select name, country, about, 'secret-payout-' || md5(name) from (values
    ('Kernel & Cob', 'US', 'A family farm that grows heirloom corn and dries it on the cob through the winter.'),
    ('Maison Éclat', 'FR', 'Sweet coatings, cooked in copper pans a few kilos at a time.'),
    ('Hajike 弾け', 'JP', 'Seasonings ground fine enough to cling to a dry kernel.'),
    ('Pop Works', 'GB', 'Pans, bowls and other hardware for people who take film night seriously.')
  ) given (name, country, about);

  insert into products (merchant_id, sku, name, price_cents, cost_cents, weight_grams, tags, description)
  select merchant, sku, name, price, price * 11 / 20, grams, tags::text[], description from (values
    (1, 'KRN-BTF', 'Butterfly kernels', 450, 500, '{kernels,vegan}', 'Pops into light, winged flakes that hold butter and salt in every fold.'),
    (1, 'KRN-MSH', 'Mushroom kernels', 520, 500, '{kernels,vegan}', 'Round, sturdy flakes that survive being stirred through hot caramel.'),
    (1, 'KRN-RBY', 'Ruby red kernels', 690, 400, '{kernels,heirloom}', 'Small, dark red kernels that pop bright white, with hardly any hull.'),
    (2, 'SWT-CRM', 'Salted caramel glaze', 780, 250, '{sweet}', 'Warm the jar, pour it over, and leave to set for ten minutes if you can.'),
    (2, 'SWT-CHC', 'Dark chocolate drizzle', 840, 200, '{sweet,vegan}', 'Seventy percent cocoa in a squeezable pouch. Sets with a snap.'),
    (2, 'SWT-PRL', 'Praline crumble', 920, 180, '{sweet,nuts}', 'Roasted hazelnuts in burnt sugar, crushed to a coarse sand.'),
    (3, 'SEA-NOR', 'Nori salt', 390, 60, '{savoury,vegan}', 'Toasted seaweed and sea salt, milled together to a green dust.'),
    (3, 'SEA-YUZ', 'Yuzu pepper', 560, 45, '{savoury,spicy}', 'Citrus peel and green chilli. Start with less than you think.'),
    (3, 'SEA-MSO', 'Miso butter powder', 610, 80, '{savoury}', 'All the taste of browned butter and white miso, with no soggy pieces.'),
    (4, 'KIT-PAN', 'Crank-handle pan', 3900, 1400, '{hardware}', 'A steel pan with a geared stirrer, so that nothing sits still long enough to burn.'),
    (4, 'KIT-BWL', 'Sifting bowl', 2400, 900, '{hardware}', 'A false bottom lets the unpopped kernels fall through and spares your teeth.'),
    (4, 'KIT-BOX', 'Striped boxes, 12', 650, 220, '{hardware,party}', 'Red and white card boxes that fold flat and do not go soft.')
  ) given (merchant, sku, name, price, grams, tags, description);

  insert into locations (name, city) values ('North depot', 'Leeds'), ('Harbour shed', 'Rotterdam'), ('Shop floor', 'Lyon');

  insert into stock (product_id, location_id, on_hand)
  select p.id, l.id, (p.id * 37 + l.id * 101) % 240 from products p, locations l where (p.id + l.id) % 4 <> 0;

  insert into customers (name, email, address, joined_at, password_hash)
  select given || ' ' || family, 'customer' || n + 1 || '@example.com',
    jsonb_build_object(
      'street', n * 7 % 90 + 1 || ' ' || (array['Mill Lane', 'Orchard Row', 'Canal Street'])[n % 3 + 1],
      'city', (array['Leeds', 'Lyon', 'Malmö', 'Porto', 'Kraków'])[n % 5 + 1]),
    timestamptz '2024-01-08 09:30Z' + n * interval '173 hours', 'secret-hash-' || md5(n::text)
  from generate_series(0, 47) n,
    lateral (select
      (array['Ada', 'Bo', 'Chidi', 'Dalia', 'Émile', 'Freya', 'Goro', 'Hana'])[n % 8 + 1] given,
      (array['Maple', 'Birch', 'Rowan', 'Alder', 'Hazel', 'Linden'])[(n + n / 8) % 6 + 1] as family) named
  order by n;

  insert into orders (customer_id, status, placed_at, notes, risk_score, card_token)
  select n * 19 % 48 + 1, (array['delivered', 'shipped', 'delivered', 'paid', 'delivered', 'placed', 'cancelled'])[n % 7 + 1],
    timestamptz '2025-01-06 08:00Z' + n * interval '797 minutes',
    (array['Leave it with the neighbour.', null, 'A gift: no prices in the box, please.', null, null])[(n - 1) % 5 + 1],
    n * 31 % 100, 'secret-card-' || md5(n::text)
  from generate_series(1, 600) n order by n;

  insert into items (order_id, product_id, qty, unit_price_cents)
  select o.id, p.id, (o.id + line) % 3 + 1, p.price_cents
  from orders o, generate_series(1, o.id % 3 + 1) line, products p
  where p.id = (o.id * 7 + line * 5) % 12 + 1 order by o.id, line;

  analyze merchants, products, locations, stock, customers, orders, items;
`;

/** A photo of each product, and a video of every odd one. */
export const MEDIA_SEED = `
  insert into media (product_id, kind, file, caption)
  select id, 'photo', lower(sku) || '.jpg', name || ', seen from above' from products order by id;

  insert into media (product_id, kind, file, seconds)
  select id, 'video', lower(sku) || '.mp4', 20 + id * 5 from products where id % 2 = 1 order by id;
`;
