import type {
  Declaration,
  Dialect,
  FieldDeclaration,
  MethodDeclaration,
  Parameter,
} from "../files/module.js";
import { argumentParentheses, type Code, entry, leafAt, list, typeOnly } from "./code.js";
import { propertyKey } from "./literals.js";
import { constType, propertySignature } from "./types.js";

type DeclarationOf<Kind extends Declaration["kind"]> = Extract<Declaration, { kind: Kind }>;

const javaScriptModifiers = /^(?:static|async|get|set)$/;
const implementationModifiers = /^(?:declare|async|override)$/;

/** A declaration as it stands in a file of the dialect, or undefined if it has no place there. */
export function declarationCode(declaration: Declaration, dialect: Dialect): Code | undefined {
  const content = contentOf(declaration, dialect);
  if (content === undefined) return undefined;
  const isAmbient = dialect === "d.ts" && declaration.kind !== "type" && declaration.kind !== "interface";
  const keywords = `${declaration.exported ? "export " : ""}${isAmbient ? "declare " : ""}`;
  return entry(keywords, content, declaration.doc);
}

/** Adds the semicolon, unless the statement has one or ends in a block. */
export function statement(content: Code): Code {
  const last = leafAt(content, -1);
  const isClosed = typeof last === "string" ? /[;}]$/.test(last) : last.kind === "block";
  return content === "" || isClosed ? content : [content, ";"];
}

function contentOf(declaration: Declaration, dialect: Dialect): Code | undefined {
  const name = [declaration.name, typeParametersOf(declaration)];
  switch (declaration.kind) {
    case "class":
      return classCode(declaration, name, dialect);
    case "const":
      return constCode(declaration, dialect);
    case "function":
      return [
        declaration.async && dialect !== "d.ts" ? "async " : "",
        "function ",
        name,
        callable(declaration, dialect),
      ];
    case "type":
      return dialect === "js" ? undefined : typeOnly(["type ", name, " = ", declaration.type, ";"]);
    case "interface": {
      if (dialect === "js") return undefined;
      const bases = (declaration.extends ?? []).map((base, index) => [index > 0 ? ", " : " extends ", base]);
      const fields = declaration.fields.map((field) => [propertySignature(field), ";"]);
      return typeOnly(["interface ", name, bases, " ", block(fields)]);
    }
  }
}

function typeParametersOf({ typeParameters }: Declaration): Code {
  if (typeParameters === undefined) return "";
  const first = leafAt(typeParameters, 0);
  return typeOnly(
    typeof first === "string" && first.startsWith("<") ? typeParameters : ["<", typeParameters, ">"],
  );
}

function block(lines: readonly Code[]): Code {
  return { kind: "block", lines };
}

function annotation(type: Code | undefined): Code {
  return type === undefined ? "" : typeOnly([": ", type]);
}

function constCode(declaration: DeclarationOf<"const">, dialect: Dialect): Code | undefined {
  const { name, type, value, asConst, exported } = declaration;
  if (dialect !== "d.ts") {
    return [`const ${name}`, annotation(type), " = ", value, asConst ? typeOnly(" as const") : "", ";"];
  }
  if (type !== undefined || asConst) return [`const ${name}`, annotation(type ?? constType(value)), ";"];
  if (exported)
    throw new Error(`The exported const ${name} needs a type or asConst for its declaration file.`);
  return undefined;
}

function classCode(declaration: DeclarationOf<"class">, name: Code, dialect: Dialect): Code {
  const hasTypes = dialect !== "js";
  const members = declaration.fields
    .filter((field) => hasTypes || field.value !== undefined)
    .map((field) => fieldCode(field, dialect));
  for (const method of declaration.methods) {
    if (!hasTypes && method.body === undefined) continue;
    if (members.length > 0) members.push("");
    const overloads = hasTypes ? (method.overloads ?? []) : [];
    for (const parameters of overloads)
      members.push(methodCode({ ...method, parameters, body: undefined }, "d.ts"));
    if (dialect !== "d.ts" || overloads.length === 0) members.push(methodCode(method, dialect));
  }
  const base = declaration.extends === undefined ? "" : [" extends ", declaration.extends];
  return [declaration.abstract && hasTypes ? "abstract class " : "class ", name, base, " ", block(members)];
}

function modifiersIn(dialect: Dialect, modifiers: string | undefined): string {
  if (!modifiers) return "";
  if (dialect === "ts") return `${modifiers} `;
  return modifiers
    .split(" ")
    .filter((word) =>
      dialect === "js" ? javaScriptModifiers.test(word) : !implementationModifiers.test(word),
    )
    .map((word) => `${word} `)
    .join("");
}

function fieldCode(
  { name, type, optional, modifiers, value, doc }: FieldDeclaration,
  dialect: Dialect,
): Code {
  // Without `declare`, TypeScript would define the field and so undo what a base's constructor assigned.
  const needsDeclare =
    dialect === "ts" && value === undefined && !/\b(?:declare|abstract)\b/.test(modifiers ?? "");
  const label = `${needsDeclare ? "declare " : ""}${modifiersIn(dialect, modifiers)}${propertyKey(name)}`;
  const initializer = value === undefined || dialect === "d.ts" ? "" : [" = ", value];
  return entry(label, [typeOnly([optional ? "?: " : ": ", type]), initializer, ";"], doc);
}

function methodCode(method: MethodDeclaration, dialect: Dialect): Code {
  const key = method.name === "constructor" ? method.name : propertyKey(method.name);
  const mark = method.optional && dialect !== "js" ? "?" : "";
  return entry(modifiersIn(dialect, method.modifiers) + key + mark, callable(method, dialect), method.doc);
}

function callable(
  { parameters, returns, body }: Pick<MethodDeclaration, "parameters" | "returns" | "body">,
  dialect: Dialect,
): Code {
  const lastRequired = parameters.findLastIndex((each) => !each.optional && each.defaultValue === undefined);
  const items = parameters.map((parameter, index) => parameterCode(parameter, index > lastRequired, dialect));
  const implementation = body === undefined || dialect === "d.ts" ? ";" : [" ", block(body.map(statement))];
  return [list(argumentParentheses, items), annotation(returns), implementation];
}

function parameterCode(
  { name, type, optional, defaultValue }: Parameter,
  canOmit: boolean,
  dialect: Dialect,
): Code {
  if (defaultValue === undefined) return [name, typeOnly([optional ? "?: " : ": ", type])];
  if (dialect !== "d.ts") return [name, annotation(type), " = ", defaultValue];
  return [name, typeOnly(canOmit ? ["?: ", type] : [": ", type, " | undefined"])];
}
