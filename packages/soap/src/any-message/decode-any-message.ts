import {
  type ExpandedName,
  inNamespace,
  type Issue,
  nearestName,
  type ParseOptions,
  refusal,
  rootPlanOf,
  type SoapOperation,
  type XmlInput,
  XsdError,
} from "@xsdbind/runtime";
import { readEnvelope } from "../envelope/read-envelope.js";
import { unpackMessage } from "../http/packaging.js";
import { type Side, sideOf } from "../side.js";
import { versionOf } from "../versions.js";
import type { AnyMessage } from "./any-message.js";

/**
 * Reads a request or a response of the first of the operations that it fits, as strictly as any document.
 * @throws SoapFault if it is a fault, and XsdError if it fits none.
 */
export function decodeAnyMessage(
  operations: readonly SoapOperation[],
  input: XmlInput,
  options: ParseOptions = {},
): AnyMessage {
  const message = unpackMessage(input);
  let sides = operations.flatMap((operation) => [
    sideOf(operation, "request"),
    ...(operation.oneWay ? [] : [sideOf(operation, "response")]),
  ]);
  let candidates: readonly Side[] = [];
  const checkVersion = (namespace: string): void => {
    const version = versionOf(namespace);
    if (version) sides = sides.filter(({ operation }) => operation.soapVersion === version);
    if (sides.length === 0)
      throw refusal(
        "unexpected-root",
        `found an envelope of SOAP ${version}, to which no operation is bound`,
      );
  };
  const read = (index: number, onIssue: ParseOptions["onIssue"]): AnyMessage => {
    const identify = (first: ExpandedName | undefined): Side =>
      (candidates = sidesStartingWith(first, sides))[index]!;
    return readEnvelope(message, { checkVersion, identify }, { ...options, onIssue }, sides[0]);
  };
  // Bodies may start alike, so each is tried, and only the issues of the outcome are passed on.
  for (let index = 0; index === 0 || index < candidates.length; index++) {
    const issues: Issue[] = [];
    try {
      const result = read(index, (issue) => void issues.push(issue));
      for (const issue of issues) options.onIssue?.(issue);
      return result;
    } catch (error) {
      if (!(error instanceof XsdError)) throw error;
    }
  }
  return read(0, options.onIssue);
}

/** @throws XsdError if there is none. */
function sidesStartingWith(first: ExpandedName | undefined, sides: readonly Side[]): Side[] {
  if (!first) {
    const empty = sides.filter(({ body }) => !body);
    if (empty.length > 0) return empty;
    throw refusal("missing-element", "found an empty <Body>, expected the message of an operation");
  }
  const { namespace, local } = first;
  const namesakes = sides.filter((side) => startsOf(side).some((name) => name.local === local));
  const exact = namesakes.filter((side) => startsOf(side).some((name) => name.namespace === namespace));
  // With the right name in a wrong namespace, reading the body gives the best message.
  if (namesakes.length > 0) return exact.length > 0 ? exact : namesakes;
  const nearest = nearestName(
    local,
    sides.flatMap((side) => startsOf(side).map((name) => name.local)),
  );
  const hint = nearest === undefined ? "" : `; did you mean <${nearest}>?`;
  const found = `found <${local}> ${inNamespace(namespace)}`;
  throw refusal("unexpected-element", `${found}, expected the message of an operation${hint}`);
}

/** The elements that `Body` can start with. */
function startsOf({ body }: Side): ExpandedName[] {
  const root = body && rootPlanOf(body).field.first?.element;
  if (!root) return [];
  if (body.kind === "element") return [root];
  return [...(root.type.fields[0]?.children.values() ?? [])].flatMap(({ element }) => element ?? []);
}
