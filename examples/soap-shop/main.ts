import { XsdError } from "xsdbind/runtime";
import { createClient } from "xsdbind/soap";
import { shopBinding } from "./generated/index.js";
import { showMessages } from "./messages.js";
import { showMiddleware } from "./middleware.js";
import { endpoint, server } from "./server.js";

const shop = createClient(shopBinding, { endpoint, timeout: 30_000 });
const { amount } = await shop.total({ line: [{ sku: "tea", quantity: 3, price: "0.10" }] });
console.log(`${amount}`); // 0.30

const session = { user: "ada" };
const { body, headers } = await shop.reserve.withResponse(
  { sku: "tea", quantity: 1 },
  { headers: { session } },
);
console.log(body.left, headers.receipt); // 2 1 tea for ada

try {
  await shop.reserve({ sku: "tea", quantity: 5 });
} catch (error) {
  if (!shop.reserve.isFault(error)) throw error;
  console.log(error.code, error.reason); // Client Not enough in stock
  for (const entry of error.detail) {
    if (entry.kind === "OutOfStock") console.log(entry.value.available); // 2
  }
}

try {
  await shop.reserve({ sku: "tea", quantity: -1 });
} catch (error) {
  if (!(error instanceof XsdError)) throw error;
  console.log(error.message);
}

await showMiddleware(endpoint);
await showMessages();
server.close();
