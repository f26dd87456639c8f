// Seeded values of bench/types/records.ts.
import { randomChoices } from "../support/measure.mjs";

const WORDS = {
  ru: "город река утро письмо дорога окно работа зима вопрос книга".split(" "),
  ja: "都市 川辺 今朝 手紙 道路 まど 仕事 ふゆ 質問 ノート".split(" "),
  el: "πόλη ποτάμι πρωί γράμμα δρόμος παράθυρο δουλειά χειμώνας ερώτηση βιβλίο".split(" "),
  ar: "مدينة نهر صباح رسالة طريق نافذة عمل شتاء سؤال كتاب".split(" "),
};

export function createArticles() {
  const { integer, oneOf, list } = randomChoices(0x1b873593);
  return list(1000, 1000, () => {
    const language = oneOf(Object.keys(WORDS));
    const words = (min, max) => list(min, max, () => oneOf(WORDS[language])).join(" ");
    return {
      id: integer(1, 9_999_999),
      language,
      title: words(3, 7),
      author: { name: words(2, 2), city: words(1, 1) },
      body: words(15, 50) + oneOf(["", "", "", " 🙂"]),
      tags: list(1, 4, () => words(1, 1)),
    };
  });
}

/** Records of about 2 kB, and the four fields of each that the type declares. */
export function createOrders() {
  const { integer, oneOf, list } = randomChoices(0x85ebca6b);
  const code = () => integer(1e8, 2e9).toString(36);
  const address = () => ({
    street: `${integer(1, 200)} ${code()} Road`,
    city: code(),
    postcode: `${integer(10_000, 99_999)}`,
    position: [integer(-9e5, 9e5) / 1e4, integer(-18e5, 18e5) / 1e4],
  });
  const line = () => ({
    sku: `SKU-${code()}`,
    description: list(4, 8, code).join(" "),
    url: `https://shop.example/items/${code()}`,
    quantity: integer(1, 5),
    price: { amount: integer(99, 19_999) / 100, currency: "EUR", taxed: true },
    discount: null,
  });
  const records = list(300, 300, () => ({
    id: integer(1, 9_999_999),
    reference: code(),
    customer: { id: code(), email: `${code()}@mail.example`, billing: address() },
    status: oneOf(["open", "paid", "sent"]),
    shipping: address(),
    lines: list(6, 9, line),
    total: integer(99, 99_999) / 100,
    notes: list(0, 3, code),
  }));
  const values = records.map(({ id, status, total, customer: { email } }) => ({
    id,
    status,
    total,
    customer: { email },
  }));
  return { records, values };
}

export function createEntries() {
  const { integer, oneOf, list } = randomChoices(0xc2b2ae35);
  const date = () => new Date(1_760_000_000_000 + integer(0, 1e9));
  return list(2000, 2000, () => {
    const id = BigInt(integer(1e8, 1e9)) * BigInt(integer(1e8, 1e9));
    const account = `ACC-${integer(1e5, 1e6)}`;
    return oneOf([true, false])
      ? { kind: "transfer", id, account, amount: integer(1, 1e6) / 100, bookedAt: date() }
      : { kind: "hold", id, account, placedAt: date(), ...oneOf([{}, { expiresAt: date() }]) };
  });
}

/** What people write around the bare functions, with no checks, to get `Date` and `bigint`. */
export const entriesByHand = {
  unmarshal(text) {
    const entry = JSON.parse(text);
    entry.id = BigInt(entry.id);
    if (entry.kind === "transfer") entry.bookedAt = new Date(entry.bookedAt);
    else {
      entry.placedAt = new Date(entry.placedAt);
      if (entry.expiresAt !== undefined) entry.expiresAt = new Date(entry.expiresAt);
    }
    return entry;
  },
  marshal: (entry) => JSON.stringify({ ...entry, id: String(entry.id) }),
};

/** Each sets one of its hundred optional fields. */
export function createPatches() {
  const { integer, list } = randomChoices(0x27d4eb2f);
  return list(2000, 2000, () => ({ [`field${integer(0, 9)}${integer(0, 9)}`]: integer(0, 9999) }));
}
