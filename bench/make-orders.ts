// Makes a seeded document for orders.xsd. As a program: make-orders.ts MEGABYTES [SEED] [PREFIX] > orders.xml
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";

/** The document in pieces: its start, each order, and its end. */
export function* makeOrders(megabytes: number, seed = 1, prefix = ""): Generator<string> {
  const p = prefix && `${prefix}:`;
  let state = seed >>> 0 || 1;
  const random = (n: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % n;
  };
  const pick = (items: readonly string[]): string => items[random(items.length)] ?? "";
  const digits = (n: number, width: number): string => String(n).padStart(width, "0");
  const words =
    "oak steel linen small large walnut desk lamp chair shelf hinge bolt cable panel blue matte".split(" ");
  const rare = ["nuts &amp; bolts", "crème", "größe", "棚"];
  const phrase = (n: number): string =>
    Array.from({ length: n }, () => (random(40) ? pick(words) : pick(rare))).join(" ");
  const leaf = (depth: number, name: string, text: string | number, attributes = ""): string =>
    `${"  ".repeat(depth)}<${p}${name}${attributes}>${text}</${p}${name}>\n`;

  function line(): string {
    return (
      `    <${p}line sku="${pick(["ABX", "KLM", "QRT"])}-${digits(random(100000), 5)}">\n` +
      leaf(3, "description", phrase(2 + random(5))) +
      leaf(3, "quantity", 1 + random(200)) +
      leaf(
        3,
        "price",
        `${random(2000)}.${digits(random(100), 2)}`,
        ` currency="${pick(["EUR", "USD", "JPY"])}"`,
      ) +
      (random(4) ? "" : leaf(3, "giftWrap", pick(["true", "false"]))) +
      `    </${p}line>\n`
    );
  }

  function address(): string {
    return (
      `    <${p}shipTo lat="${(random(1800000) - 900000) / 1e4}" lon="${(random(3600000) - 1800000) / 1e4}">\n` +
      leaf(3, "name", phrase(2)) +
      leaf(3, "street", `${1 + random(400)} ${phrase(2)}`) +
      leaf(3, "city", phrase(1)) +
      (random(5) ? leaf(3, "postcode", digits(random(100000), 5)) : "") +
      `    </${p}shipTo>\n`
    );
  }

  function order(id: number): string {
    const day = `2024-${digits(1 + random(12), 2)}-${digits(1 + random(28), 2)}`;
    const time = [24, 60, 60].map((n) => digits(random(n), 2)).join(":");
    return (
      `  <${p}order id="${id}" status="${pick(["open", "paid", "shipped", "cancelled"])}">\n` +
      leaf(2, "placed", `${day}T${time}${pick(["Z", "+02:00", ""])}`) +
      (random(6) ? address() : leaf(2, "pickupPoint", `locker ${random(900)}`)) +
      Array.from({ length: 1 + random(6) }, line).join("") +
      (random(3) ? "" : leaf(2, "note", phrase(6 + random(20)))) +
      `  </${p}order>\n`
    );
  }

  yield `<?xml version="1.0" encoding="UTF-8"?>\n<${p}orders xmlns${prefix && `:${prefix}`}="urn:example:orders">\n`;
  for (let id = 1, written = 0; written < megabytes * 1e6; id++) {
    const text = order(id);
    written += text.length;
    yield text;
  }
  yield `</${p}orders>\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [megabytes = "10", seed = "1", prefix = ""] = process.argv.slice(2);
  await pipeline(makeOrders(Number(megabytes), Number(seed), prefix), process.stdout);
}
