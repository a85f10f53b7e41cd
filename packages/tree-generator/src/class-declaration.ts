import { type Accessor, type Assignment, type ClassBinding, runtimeSymbol } from "@xsdbind/mapping";
import {
  call,
  type Code,
  code,
  type Declaration,
  type FieldDeclaration,
  memberAccess,
  type MethodDeclaration,
  stringLiteral,
  typeOf,
  typeOnly,
  fieldOf,
  typeCode,
  valueCode,
  valueOf,
} from "@xsdbind/printer";
import { leadingToCreate } from "./create-hint.js";

const BRAND: FieldDeclaration = {
  name: "$brand",
  type: "never",
  modifiers: "declare protected readonly",
  doc: "Exists only for the type checker: keeps literals, whose choices it checks, apart from instances.",
};

const TO_JSON: MethodDeclaration = {
  name: "toJSON",
  optional: true,
  parameters: [],
  returns: "object",
  body: [code`return ${valueOf(runtimeSymbol("withoutBigints"))}(this)`],
  doc: "Lets `JSON.stringify` write a `bigint`, as a string.",
};

export function declareClass(binding: ClassBinding): Declaration {
  const { symbol, doc, base, fields, isNominal } = binding;
  return {
    kind: "class",
    name: symbol.name,
    exported: true,
    doc,
    abstract: binding.abstract,
    extends: valueOf(base ?? runtimeSymbol("ModelObject")),
    fields: [...fields.map(fieldOf), ...(isNominal ? [BRAND] : [])],
    methods: [
      ...constructorOf(binding).map((each) => leadingToCreate(each, binding)),
      ...(binding.introducesBigints ? [TO_JSON] : []),
      ...binding.accessors.map((accessor) => methodOf(accessor, binding)),
    ],
  };
}

function methodOf({ name, doc, type, fields }: Accessor, { symbol }: ClassBinding): MethodDeclaration {
  const entries = call(valueOf(runtimeSymbol("inDocumentOrder")), ["value", valueCode(fields)]);
  return {
    name,
    doc,
    modifiers: "static",
    parameters: [{ name: "value", type: typeOf(symbol) }],
    returns: typeCode(type),
    body: [code`return ${entries}`],
  };
}

function constructorOf({ parameter, assignments, base, takesPartial }: ClassBinding): MethodDeclaration[] {
  if (!parameter) return [];
  const body = [base ? "super(init)" : "super()", ...assignments.map(statementOf)];
  const readsArgument = base !== undefined || assignments.length > 0;
  if (takesPartial && readsArgument) {
    const type = typeCode(parameter.type);
    const partial = { name: "given", type: code`Partial<${type}>`, defaultValue: "{}" };
    return [
      {
        name: "constructor",
        parameters: [partial],
        body: [code`const init = given${typeOnly(code` as ${type}`)}`, ...body],
      },
    ];
  }
  const name = readsArgument ? "init" : "_init";
  const defaultValue = parameter.optional ? "{}" : undefined;
  return [
    { name: "constructor", parameters: [{ name, type: typeCode(parameter.type), defaultValue }], body },
  ];
}

function statementOf({ field, converter, fallback, remembersGiven }: Assignment): Code {
  const access = memberAccess(field);
  let value: Code = code`init${access}`;
  if (converter)
    value = call(valueOf(runtimeSymbol("convert")), [valueOf(converter), value, stringLiteral(field)]);
  if (fallback && remembersGiven) {
    value = call(valueOf(runtimeSymbol("orDefault")), [
      "this",
      stringLiteral(field),
      value,
      valueCode(fallback),
    ]);
  } else if (fallback) value = code`${value} ?? ${valueCode(fallback)}`;
  return code`this${access} = ${value}`;
}
