import { readFileSync } from "node:fs";
import { Agent, fetch } from "undici";
import { createClient, type SoapClient } from "xsdbind/soap";
import { shopBinding } from "./generated/index.js";

export function connect(endpoint: string): SoapClient<typeof shopBinding> {
  const dispatcher = new Agent({
    connect: {
      cert: readFileSync("client.crt"),
      key: readFileSync("client.key"),
      ca: readFileSync("ca.crt"),
    },
  });
  return createClient(shopBinding, { endpoint, fetch: (url, init) => fetch(url, { ...init, dispatcher }) });
}
