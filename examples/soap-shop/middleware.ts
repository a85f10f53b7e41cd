import { addressing, createClient, type SoapMiddleware, usernameToken } from "xsdbind/soap";
import { shopBinding } from "./generated/index.js";

const log: SoapMiddleware = async (request, next) => {
  const response = await next(request);
  console.log(request.operation.name, response.status, `${response.bytes.length} bytes`);
  return response;
};

export async function showMiddleware(endpoint: string): Promise<void> {
  const shop = createClient(shopBinding, {
    endpoint,
    use: [usernameToken({ username: "ada", password: "example", passwordType: "digest" }), addressing(), log],
  });
  await shop.reserve({ sku: "tea", quantity: 1 });
}
