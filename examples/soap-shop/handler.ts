import { Decimal } from "xsdbind/runtime";
import { createHandler } from "xsdbind/soap";
import { shopBinding } from "./generated/index.js";

const stock = new Map([["tea", 3]]);

export const handle = createHandler(shopBinding, {
  total: ({ line }) => ({
    amount: line.reduce((sum, { price, quantity }) => sum.plus(price.times(quantity)), Decimal.from(0)),
  }),
  reserve({ sku, quantity }, { headers, responseHeaders, fault }) {
    const available = stock.get(sku) ?? 0;
    if (quantity > available) {
      throw fault({
        code: "Client",
        reason: "Not enough in stock",
        detail: [{ kind: "OutOfStock", value: { available } }],
      });
    }
    stock.set(sku, available - quantity);
    responseHeaders.receipt = `${quantity} ${sku} for ${headers.session?.user ?? "a guest"}`;
    return { left: available - quantity };
  },
});
