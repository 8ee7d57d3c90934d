// Seeded, invented shop data. About one text in six is not ASCII, and notes and descriptions are long.
export type Stamp = Date | string;
export type User = ReturnType<typeof makeUsers>[number];
export type Order = ReturnType<typeof makeOrders>[number];

const PLACES = ['Northgate', 'Riverside', 'Old Town', 'Harbour Point', 'Millfield', 'Zürich-Süd'];
const GOODS = ['Copper kettle', 'Linen apron', 'Oak cutting board', 'Cast iron pan', 'Glass storage jar', '抹茶の茶碗'];
const SHOPS = ['Hearth & Home', 'The Pantry Shelf', 'Iron and Oak', 'Daily Goods', 'Corner Supply', 'Café Crème'];
const STATUSES = ['placed', 'paid', 'shipped', 'delivered'];
const SENTENCES = [
  'Made in small batches and checked by hand before it is packed.',
  'Leave the parcel with the front desk if nobody answers the door.',
  'Wash in warm water and dry at once to keep the finish.',
  'Ships in recycled packaging within two working days.',
  'The label reads "fragile" on both sides.\nKeep it upright.',
  'Livré sous trois jours, emballage soigné — merci 🙂',
];

function generator(seed: number, dates: boolean) {
  let state = seed;
  const int = (below: number) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
  // A database driver hands over flat strings, not the ropes that concatenation makes.
  const flat = (text: string): string => JSON.parse(JSON.stringify(text));
  const choose = (texts: string[]) => texts[int(texts.length)] as string;
  return {
    int,
    flat,
    choose,
    money: () => (100 + int(50_000)) / 100,
    prose: () => flat(`${choose(SENTENCES.slice(0, 4))} ${choose(SENTENCES)}`),
    stamp: (): Stamp => {
      const date = new Date(1.7e12 + int(60_000_000) * 1000 + int(1000));
      return dates ? date : flat(date.toISOString());
    },
  };
}

export function makeUsers(count: number, dates: boolean) {
  const { int, flat, choose, money, prose, stamp } = generator(1, dates);
  return Array.from({ length: count }, (_, index) => ({
    id: 1000 + index,
    name: flat(`${choose(SHOPS)} ${int(100)}`),
    email: flat(`account${int(100_000)}@example.com`),
    city: choose(PLACES),
    active: int(4) > 0,
    balance: money(),
    createdAt: stamp(),
    bio: prose(),
    passwordHash: flat(`hash-${int(1e9)}-${int(1e9)}`),
  }));
}

export function makeOrders(count: number, dates: boolean) {
  const { int, flat, choose, money, prose, stamp } = generator(2, dates);
  const customers = makeUsers(Math.ceil(count / 4), dates);
  const products = Array.from({ length: Math.ceil(count / 2) }, (_, index) => ({
    id: 500 + index,
    name: choose(GOODS),
    description: prose(),
    price: money(),
    updatedAt: stamp(),
    merchant: { id: 1 + (index % 6), name: SHOPS[index % 6] as string, city: PLACES[index % 6] as string },
  }));
  return Array.from({ length: count }, (_, index) => ({
    id: 100_000 + index,
    status: choose(STATUSES),
    placedAt: stamp(),
    total: money(),
    gift: int(5) === 0,
    notes: int(3) === 0 ? prose() : null,
    cardToken: flat(`tok_${int(1e9)}`),
    customer: customers[int(customers.length)] as User,
    items: Array.from({ length: 1 + int(5) }, () => ({
      sku: flat(`SKU-${10_000 + int(90_000)}`),
      qty: 1 + int(9),
      price: money(),
      product: products[int(products.length)] as (typeof products)[number],
    })),
  }));
}

/** The same records with every other character replaced, since engines treat one-byte text very differently. */
export function asciiOnly<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data).replace(/[^ -~]/gu, 'e'));
}
