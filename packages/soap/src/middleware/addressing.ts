// Web Services Addressing 1.0, SOAP Binding.
import { BOOLEAN, checkOptions, isText, type OptionRules } from "@xsdbind/runtime";
import { elementMaker, mustUnderstandIf } from "./element-maker.js";
import type { SoapMiddleware } from "./middleware.js";

/** The options of `addressing`. */
export interface AddressingOptions {
  /**
   * The service's own address, if a proxy stands before it.
   * @defaultValue the endpoint
   */
  readonly to?: string | undefined;
  /** Marks `Action` and `To`, so that a service which does not know them must refuse the request. */
  readonly mustUnderstand?: boolean | undefined;
}

export const ADDRESSING_NAMESPACE = "http://www.w3.org/2005/08/addressing";

const element = /* @__PURE__ */ elementMaker(ADDRESSING_NAMESPACE, "wsa");

/**
 * Middleware that adds the WS-Addressing headers `Action`, `MessageID`, `ReplyTo` and `To` to each request.
 * @see {@link usernameToken}
 */
export function addressing(options: AddressingOptions = {}): SoapMiddleware {
  const rules: OptionRules<AddressingOptions> = { to: ["an address", isText], mustUnderstand: BOOLEAN };
  checkOptions(options, rules);
  return {
    headers({ operation: { addressingAction, soapAction, soapVersion, oneWay }, endpoint }) {
      const attributes = mustUnderstandIf(options.mustUnderstand, soapVersion);
      const replyTo = element("ReplyTo", [element("Address", [`${ADDRESSING_NAMESPACE}/anonymous`])]);
      return [
        element("Action", [addressingAction ?? soapAction ?? ""], attributes),
        element("MessageID", [`urn:uuid:${crypto.randomUUID()}`]),
        ...(oneWay ? [] : [replyTo]),
        element("To", [options.to ?? endpoint], attributes),
      ];
    },
  };
}
