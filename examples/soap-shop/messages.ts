import { createClient, createHandler, decodeRequest, encodeRequest } from "xsdbind/soap";
import { shopBinding } from "./generated/index.js";

export async function showMessages(): Promise<void> {
  const mock = createHandler(shopBinding, { reserve: () => ({ left: 99 }) });
  const shop = createClient(shopBinding, { fetch: (url, init) => mock(new Request(url, init)) });
  console.log((await shop.reserve({ sku: "tea", quantity: 1 })).left);

  const { reserve } = shopBinding.operations;
  const { bytes, httpHeaders } = encodeRequest(reserve, { sku: "tea", quantity: 1 }, { pretty: true });
  const { body } = decodeRequest(reserve, { bytes, httpHeaders });
  console.log(body.sku, httpHeaders);
  console.log(new TextDecoder().decode(bytes).trim());
}
