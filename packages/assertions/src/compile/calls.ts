// Function calls (XPath 2.0, 3.1.5), and the function items of XPath 3.0.
import type { QName } from "@xsdbind/datatypes";
import { qualifiedName, XSD_NAMESPACE } from "@xsdbind/xml";
import { raise } from "../errors.js";
import { libraryFunction } from "../functions/library.js";
import { callable, integer, qName } from "../functions/parameters.js";
import type { Access, Implementation } from "../functions/signature.js";
import { typeNamed } from "../values/atomic-types.js";
import { functionOf, invoke } from "../values/callables.js";
import { EMPTY, type FunctionItem, integerOf, type Sequence, textOf } from "../values/items.js";
import { atomize, stringOf } from "../values/sequences.js";
import {
  bind,
  compileRepeated,
  type Context,
  contextItem,
  declare,
  type Evaluate,
  FUNCTION_NAMESPACE,
  resolveName,
  type Scope,
  USUAL_PREFIXES,
} from "./scope.js";
import { compileConversion } from "./sequence-types.js";
import { contentOf, findPart, isLiteral, partOf, type Syntax, syntaxOf } from "./syntax-tree.js";
import { casterTo, isAbstract } from "./type-operators.js";

/** A function of one name and arity. */
export interface Callee {
  readonly call: (values: readonly Sequence[], context: Context) => Sequence;
  readonly access: Access;
  /** It takes the context item for a missing argument. */
  readonly takesContextItem?: boolean;
}

export function resolveFunction(syntax: Syntax, arity: number, scope: Scope): Callee {
  const name = resolveName(syntax, scope, FUNCTION_NAMESPACE);
  return (
    findFunction(name, arity, scope) ??
    raise(
      "XPST0017",
      `there is no function ${qualifiedName(name.prefix, name.local)} with ${arity} argument${arity === 1 ? "" : "s"}`,
    )
  );
}

export function compileCall(name: Syntax, operands: readonly Syntax[], scope: Scope): Evaluate {
  const { call } = resolveFunction(name, operands.length, scope);
  if (operands.some(isPlaceholder)) return compileApplication(operands, scope, call);
  const compiled = operands.map((operand) => scope.compile(operand, scope));
  const [first] = compiled;
  if (!first || compiled.length > 1)
    return (context) =>
      call(
        compiled.map((operand) => operand(context)),
        context,
      );
  const isConstructor = resolveName(name, scope, FUNCTION_NAMESPACE).namespace === XSD_NAMESPACE;
  if (!isConstructor || !operands.every(isLiteral)) return (context) => call([first(context)], context);
  // A constructor with a literal is how XPath writes a date or a duration.
  let constant: Sequence | undefined;
  return (context) => (constant ??= call([first(context)], context));
}

export function compileDynamicCall(target: Syntax, operands: readonly Syntax[], scope: Scope): Evaluate {
  const callee = scope.compile(target, scope);
  return compileApplication(operands, scope, (values, context) =>
    invoke(callable.convert(callee(context)), ...values),
  );
}

export function compileArrow(syntax: Syntax, scope: Scope): Evaluate {
  const target = partOf(syntax, 1);
  const operands = [contentOf(syntax, "argExpr"), ...partOf(syntax, "arguments").parts];
  return (target.kind === "EQName" ? compileCall : compileDynamicCall)(target, operands, scope);
}

export function compileFunctionReference(syntax: Syntax, scope: Scope): Evaluate {
  const [name, arity] = [partOf(syntax, 0), Number(contentOf(syntax, 1).text)];
  const callee = resolveFunction(name, arity, scope);
  return (context) => [asItem(callee, resolveName(name, scope, FUNCTION_NAMESPACE), arity, context)];
}

export function compileInlineFunction(syntax: Syntax, scope: Scope): Evaluate {
  const parameters = partOf(syntax, "paramList").parts;
  const conversionOf = (owner: Syntax): ((items: Sequence) => Sequence) =>
    compileConversion(findPart(owner, "typeDeclaration"), scope);
  const [conversions, convertResult] = [parameters.map(conversionOf), conversionOf(syntax)];
  const inner = parameters.reduce((outer, parameter) => declare(partOf(parameter, "varName"), outer), scope);
  const body = compileRepeated(partOf(syntax, "functionBody").parts[0] ?? syntaxOf("sequenceExpr"), inner);
  return ({ variables }) => {
    const start: Context = { item: undefined, position: 0, size: 0, variables };
    const call: FunctionItem["call"] = (values) =>
      convertResult(
        body(conversions.reduce((context, convert, index) => bind(context, convert(values[index]!)), start)),
      );
    return [functionOf(parameters.length, call)];
  };
}

function isPlaceholder({ kind }: Syntax): boolean {
  return kind === "argumentPlaceholder";
}

/** With a `?` among the operands, gives a function of those that are missing. */
function compileApplication(operands: readonly Syntax[], scope: Scope, call: Callee["call"]): Evaluate {
  const compiled = operands.map((operand) =>
    isPlaceholder(operand) ? undefined : scope.compile(operand, scope),
  );
  const missing = operands.filter(isPlaceholder).length;
  return (context) => {
    const given = compiled.map((operand) => operand?.(context));
    const complete: FunctionItem["call"] = (rest) => {
      let next = 0;
      return call(
        given.map((value) => value ?? rest[next++]!),
        context,
      );
    };
    return missing === 0 ? complete(EMPTY) : [functionOf(missing, complete)];
  };
}

function asItem({ call }: Callee, name: QName, arity: number, context: Context): FunctionItem {
  return functionOf(arity, (values) => call(values, context), name);
}

function findFunction({ namespace, local }: QName, arity: number, scope: Scope): Callee | undefined {
  if (namespace === XSD_NAMESPACE) return arity === 1 ? constructorOf(local, scope) : undefined;
  const prefix = USUAL_PREFIXES.find(([, each]) => each === namespace)?.[0];
  const name = prefix === "fn" ? local : `${prefix}:${local}`;
  const implementation = libraryFunction(name);
  return implementation ? withArity(implementation, arity) : contextFunction(`${name}#${arity}`, scope);
}

function constructorOf(local: string, scope: Scope): Callee | undefined {
  const type = typeNamed(local);
  if (!type || isAbstract(type)) return undefined;
  const caster = casterTo(type, true, scope);
  return { access: "content", call: (values) => caster(atomize(values[0]!)) };
}

function withArity(
  { least, most, access, implicit, create }: Implementation,
  arity: number,
): Callee | undefined {
  const call = create();
  if (arity >= least && arity <= most) return { access, call };
  if (!implicit || arity !== least - 1) return undefined;
  const missing: Evaluate =
    implicit === "item"
      ? (context) => [contextItem(context)]
      : (context) => [textOf(stringOf(contextItem(context)))];
  return { access, takesContextItem: true, call: (values, context) => call([...values, missing(context)]) };
}

/** The functions that need more of the context than its item. */
function contextFunction(signature: string, scope: Scope): Callee | undefined {
  const ofFocus = (property: "position" | "size"): Callee => ({
    access: "nodes",
    call(_, context) {
      contextItem(context);
      return [integerOf(context[property])];
    },
  });
  const lookUp: Callee["call"] = (values, context) => {
    const [name, arity] = [qName.convert(values[0]!), integer.convert(values[1]!)];
    const callee = findFunction(name, arity, scope);
    return callee ? [asItem(callee, name, arity, context)] : EMPTY;
  };
  if (signature === "position#0") return ofFocus("position");
  if (signature === "last#0") return ofFocus("size");
  return signature === "function-lookup#2" ? { access: "tree", call: lookUp } : undefined;
}
