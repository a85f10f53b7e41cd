import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { addressing, createClient, usernameToken } from "../index.js";
import { bindingOf, NAMESPACES } from "../testing/shop.js";

/** The SOAP headers of a request, from a service that sends it back. */
async function headersWith(middleware, binding = bindingOf("1.2")) {
  const fetch = async (_url, { body }) => new Response(body);
  const client = createClient(binding, { endpoint: "http://a:b@127.0.0.1:1/", fetch, use: [middleware] });
  return (await client.echo.withResponse("")).headers.$any;
}

const textsOf = (elements) => Object.fromEntries(elements.map(({ name, text }) => [name, text]));
const user = { username: "<ada>", password: "pä&ss</wsse:Password>" };

it("sends a user and a password as text", async () => {
  const [security] = await headersWith(usernameToken(user));
  const [token] = security.elements("UsernameToken");
  expect(textsOf(token.elements())).toEqual({ Username: user.username, Password: user.password });
  expect(token.elements("Password")[0].attribute("Type")).toMatch(/profile-1\.0#PasswordText$/);
  expect(security.attributes).toEqual([]);
});

it("sends a digest with a new nonce each time", async () => {
  const middleware = usernameToken({ ...user, passwordType: "digest" });
  const send = async () => textsOf((await headersWith(middleware))[0].elements()[0].elements());
  const { Password, Nonce, Created } = await send();
  const hash = createHash("sha1").update(Nonce, "base64").update(Created).update(user.password);
  expect(Password).toBe(hash.digest("base64"));
  expect((await send()).Nonce).not.toBe(Nonce);
});

it("adds a timestamp, a nonce and mustUnderstand on demand", async () => {
  const options = { ...user, expiresIn: 60_000, nonce: true, mustUnderstand: true };
  const [security] = await headersWith(usernameToken(options));
  const [timestamp, token] = security.elements().map((each) => textsOf(each.elements()));
  expect(Date.parse(timestamp.Expires) - Date.parse(timestamp.Created)).toBe(60_000);
  expect(Object.keys(token)).toEqual(["Username", "Password", "Nonce", "Created"]);
  expect(security.attribute("mustUnderstand", NAMESPACES["1.2"])).toBe("1");
});

it("refuses wrong options without showing a password", () => {
  expect(() => usernameToken({ username: "a", password: 1234 })).toThrow(/^expected strings\D+$/);
  expect(() => usernameToken({ ...user, passwordType: "Digest" })).toThrow('"text" or "digest"');
});

it("addresses a request", async () => {
  const binding = bindingOf();
  expect(textsOf(await headersWith(addressing(), binding))).toEqual({
    Action: "urn:shop/echo",
    MessageID: expect.stringMatching(/^urn:uuid:[\da-f-]{36}$/),
    ReplyTo: "http://www.w3.org/2005/08/addressing/anonymous",
    To: "http://127.0.0.1:1/",
  });
  binding.operations.echo.addressingAction = "urn:stated";
  const headers = await headersWith(addressing({ to: "urn:inner" }), binding);
  expect(textsOf(headers)).toMatchObject({ Action: "urn:stated", To: "urn:inner" });
});
