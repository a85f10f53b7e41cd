// The descriptors of SOAP bindings: plain data, in the form of the runtime's `SoapBinding`.
import type { ElementDeclaration, ServiceBinding, ServiceMessage, ServiceOperation } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { SOAP_MODULE } from "../layout/module-paths.js";
import { data, record, reference } from "../model/expressions.js";
import type { ConstantBinding, Expression, ModuleSymbol, TypeExpression } from "../model/model.js";
import { arrayType, objectType, property, runtimeType } from "../model/type-expressions.js";
import { nameFaults, nameHeaders, SOAP_BINDINGS } from "../names/service-names.js";
import { entryOf } from "../tables.js";
import { documentationOf, inCode } from "./documentation.js";

/** A value with its stated type. */
type Typed = Pick<ConstantBinding, "type" | "value">;

/** A constant for each binding, and then the list of them. */
export function bindServices(context: Context): ConstantBinding[] {
  if (!context.schemaSet.service || context.skeletons) return [];
  const bindings = [...context.operations].map(([binding, keys]) => bindService(context, binding, keys));
  const list: ConstantBinding = {
    kind: "constant",
    symbol: { name: SOAP_BINDINGS, module: SOAP_MODULE },
    doc: "Every SOAP binding.",
    type: arrayType(runtimeType("SoapBinding")),
    value: data(bindings.map(({ symbol }) => reference(symbol))),
  };
  return [...bindings, list];
}

function bindService(
  context: Context,
  binding: ServiceBinding,
  keys: ReadonlyMap<ServiceOperation, string>,
): ConstantBinding {
  const { name, soapVersion, address } = binding;
  const operations = binding.operations.flatMap((operation) => {
    const key = keys.get(operation);
    const doc = documentationOf(operation.documentation);
    return key === undefined ? [] : { key, doc, ...describeOperation(context, binding, operation) };
  });
  const entries = operations.map(({ key, value }) => [key, value] as const);
  return {
    kind: "constant",
    symbol: entryOf(context.symbols.services, binding),
    doc: documentationOf(
      `Describes the binding ${inCode(name)}, for SOAP ${soapVersion}.`,
      binding.documentation,
    ),
    type: runtimeType(
      "SoapBinding",
      objectType(operations.map(({ key, type, doc }) => ({ name: key, type, optional: false, doc }))),
    ),
    value: record({ name, soapVersion, address, operations: { kind: "record", entries } }),
  };
}

function describeOperation(
  { symbols }: Context,
  binding: ServiceBinding,
  operation: ServiceOperation,
): Typed {
  const { name, style, soapAction, addressingAction, input, output } = operation;
  const bodyOf = (message: ServiceMessage | undefined): Typed | undefined =>
    message?.body &&
    descriptor(symbols.get(message.isUnwrapped ? message.body.type : message.body, "descriptor"));
  const elements = (keys: ReadonlyMap<ElementDeclaration, string>): Typed | undefined =>
    keys.size > 0
      ? typedRecord([...keys].map(([element, key]) => [key, descriptor(symbols.get(element, "descriptor"))]))
      : undefined;
  const messages = Object.entries({
    input: bodyOf(input),
    output: bodyOf(output),
    inputHeaders: elements(nameHeaders(input.headers)),
    outputHeaders: elements(nameHeaders(output?.headers ?? [])),
    faults: elements(nameFaults(operation.faults)),
  }).filter((entry): entry is [string, Typed] => entry[1] !== undefined);
  const entries = [...input.headers, ...(output?.headers ?? []), ...operation.faults];
  const literal = new Set(entries.flatMap(({ element, isEncoded }) => (isEncoded ? [] : element)));
  const facts = {
    name,
    soapVersion: binding.soapVersion,
    soapAction: soapAction || undefined,
    addressingAction: addressingAction === soapAction ? undefined : addressingAction,
    style: style === "rpc" ? style : undefined,
    encoded: operation.isEncoded || undefined,
    literalEntries:
      operation.isEncoded && literal.size > 0
        ? [...literal].map((element) => reference(symbols.get(element, "descriptor")))
        : undefined,
    oneWay: output ? undefined : true,
  };
  return {
    type: runtimeType("SoapOperation", typedRecord(messages).type),
    value: record(facts, Object.fromEntries(messages.map(([key, { value }]) => [key, value]))),
  };
}

function descriptor(symbol: ModuleSymbol): Typed {
  return { type: { kind: "typeOf", symbol }, value: reference(symbol) };
}

function typedRecord(members: readonly (readonly [string, Typed])[]): Typed {
  const type: TypeExpression = objectType(members.map(([key, each]) => property(key, each.type)));
  const value: Expression = { kind: "record", entries: members.map(([key, each]) => [key, each.value]) };
  return { type, value };
}
