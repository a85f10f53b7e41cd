// Web Services Security UsernameToken Profile 1.1, section 3.1.
import { type AnyElement, BOOLEAN, checkOptions, isText, oneOf, type OptionRules } from "@xsdbind/runtime";
import { joinPieces } from "@xsdbind/xml";
import { SECURITY_UTILITY } from "../envelope/envelope-attributes.js";
import { toBase64 } from "../mtom/base64.js";
import { POSITIVE } from "../options.js";
import { elementMaker, mustUnderstandIf } from "./element-maker.js";
import type { SoapMiddleware } from "./middleware.js";

/** The options of `usernameToken`. */
export interface UsernameTokenOptions {
  readonly username: string;
  readonly password: string;
  /**
   * "digest" sends a hash of the password, a nonce and the time, and "text" the password itself.
   * @defaultValue "text"
   */
  readonly passwordType?: "text" | "digest" | undefined;
  /** Sends a nonce and the time with a password in text too. */
  readonly nonce?: boolean | undefined;
  /** Adds a `Timestamp` that expires after so many milliseconds. */
  readonly expiresIn?: number | undefined;
  /** Marks the header, so that a service which does not know it must refuse the request. */
  readonly mustUnderstand?: boolean | undefined;
}

const OASIS = "http://docs.oasis-open.org/wss/2004/01/oasis-200401-wss";
const PROFILE = `${OASIS}-username-token-profile-1.0`;
const IN_BASE64 = { name: "EncodingType", value: `${OASIS}-soap-message-security-1.0#Base64Binary` };
const security = /* @__PURE__ */ elementMaker(`${OASIS}-wssecurity-secext-1.0.xsd`, "wsse");
const utility = /* @__PURE__ */ elementMaker(SECURITY_UTILITY, "wsu");

/**
 * Middleware that adds a WS-Security header with a user name and a password to each request.
 * @example
 * ```ts examples/soap-shop/middleware.ts
 * const shop = createClient(shopBinding, {
 *   endpoint,
 *   use: [usernameToken({ username: "ada", password: "example", passwordType: "digest" }), addressing(), log],
 * });
 * ```
 */
export function usernameToken(options: UsernameTokenOptions): SoapMiddleware {
  // Not by a rule, whose message would show the value.
  if (!isText(options?.username) || !isText(options.password))
    throw new TypeError('expected strings as the options "username" and "password"');
  const rules: OptionRules<Omit<UsernameTokenOptions, "username" | "password">> = {
    passwordType: oneOf("text", "digest"),
    nonce: BOOLEAN,
    expiresIn: POSITIVE,
    mustUnderstand: BOOLEAN,
  };
  checkOptions(options, rules);
  return {
    secrets: () => [options.password],
    async headers({ operation }) {
      const now = new Date();
      const timestamps = options.expiresIn ? [timestampOf(now, options.expiresIn)] : [];
      const attributes = mustUnderstandIf(options.mustUnderstand, operation.soapVersion);
      return [security("Security", [...timestamps, await tokenOf(options, now.toISOString())], attributes)];
    },
  };
}

function timestampOf(now: Date, expiresIn: number): AnyElement {
  const expires = new Date(now.getTime() + expiresIn);
  return utility("Timestamp", [
    utility("Created", [now.toISOString()]),
    utility("Expires", [expires.toISOString()]),
  ]);
}

async function tokenOf(options: UsernameTokenOptions, created: string): Promise<AnyElement> {
  const { username, password } = options;
  const isDigest = options.passwordType === "digest";
  const nonce = crypto.getRandomValues(new Uint8Array(16));
  const type = { name: "Type", value: `${PROFILE}#${isDigest ? "PasswordDigest" : "PasswordText"}` };
  const children = [
    security("Username", [username]),
    security("Password", [isDigest ? await digestOf(nonce, created + password) : password], [type]),
  ];
  if (isDigest || options.nonce)
    children.push(security("Nonce", [toBase64(nonce)], [IN_BASE64]), utility("Created", [created]));
  return security("UsernameToken", children);
}

async function digestOf(nonce: Uint8Array, text: string): Promise<string> {
  const hash = await crypto.subtle.digest("SHA-1", joinPieces([nonce, new TextEncoder().encode(text)]));
  return toBase64(new Uint8Array(hash));
}
