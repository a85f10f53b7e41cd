import { fileURLToPath } from "node:url";
import { loadSchema } from "xsdbind";

export const shop = await loadSchema([fileURLToPath(new URL("shop.xsd", import.meta.url))]);

export const NAMESPACES = {
  1.1: "http://schemas.xmlsoap.org/soap/envelope/",
  1.2: "http://www.w3.org/2003/05/soap-envelope",
};

/** Stated by hand, so that these tests do not depend on how a WSDL is read. */
export function bindingOf(soapVersion = "1.1") {
  const operations = {
    reserve: {
      soapAction: "urn:shop/reserve",
      input: shop.reserveElement,
      output: shop.reserveResponseElement,
      inputHeaders: { session: shop.sessionElement },
      outputHeaders: { receipt: shop.receiptElement },
      faults: { outOfStock: shop.outOfStockElement },
    },
    add: { style: "rpc", input: shop.addElement, output: shop.addResponseElement },
    echoParts: { input: shop.PartsSchema, output: shop.PartsSchema },
    notify: { soapAction: "urn:shop/notify", oneWay: true, input: shop.noteElement },
    echo: { soapAction: "urn:shop/echo", input: shop.noteElement, output: shop.noteElement },
    ping: {},
  };
  const named = Object.entries(operations).map(([name, rest]) => [name, { name, soapVersion, ...rest }]);
  return { name: "Shop", soapVersion, operations: Object.fromEntries(named) };
}

export function envelope(body, { header = "", version = "1.1" } = {}) {
  const prefixes = `xmlns:e="${NAMESPACES[version]}" xmlns:s="urn:shop" xmlns:i="http://www.w3.org/2001/XMLSchema-instance"`;
  return `<e:Envelope ${prefixes}>${header && `<e:Header>${header}</e:Header>`}<e:Body>${body}</e:Body></e:Envelope>`;
}

export const RESERVE = "<s:reserve><s:sku>A</s:sku><s:quantity>1</s:quantity></s:reserve>";
export const RESERVED = "<s:reserveResponse><s:left>2</s:left></s:reserveResponse>";

export const textOf = ({ bytes }) => new TextDecoder().decode(bytes);

/** What a call throws or rejects with. */
export async function errorOf(call) {
  try {
    await (typeof call === "function" ? call() : call);
  } catch (error) {
    return error;
  }
  throw new Error("expected an error");
}
