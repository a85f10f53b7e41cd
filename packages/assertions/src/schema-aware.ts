// fontoxpath knows no schema, and atomizes every node as untyped. This rewrites an expression so that wherever
// XPath 2.0 atomizes (2.4.2), nodes have already been replaced by their typed values.
import { BUILTIN_TYPES, BUILTIN_TYPES_1_1 } from "@xsdbind/datatypes";
import { XSD_NAMESPACE } from "@xsdbind/xml";
import { MISSING_FUNCTIONS, OWN, raise } from "./functions.js";
import { LightNode } from "./light-node.js";
import { childOf, parse, textOf } from "./syntax-tree.js";

export type PrefixResolver = (prefix: string) => string | null;

const FUNCTION_NAMESPACE = "http://www.w3.org/2005/xpath-functions";

export const TYPED_VALUE = `for $_item in $_0 return
  if (not($_item instance of node())) then $_item
  else if (not(${OWN}is-typed($_item))) then data($_item)
  else for $_atom in ${OWN}atoms($_item) return
    if ($_atom("type") eq "QName") then QName($_atom("namespace"), $_atom("text"))
    else function-lookup(QName("${XSD_NAMESPACE}", $_atom("type")), 1)($_atom("text"))`;

const ATOMIZING_OPERATOR =
  /^(?:(?:add|subtract|multiply|i?div|mod|unary\w+|eq|ne|[lg][te]|equal|notEqual|\w+Than\w*)Op|(?:rangeSequence|cast|castable)Expr)$/;
const GIVES_NO_NODE = /^(?:\w+ConstantExpr|castExpr)$/;
/** The standard functions that take nodes as they are, with every argument or with the first. */
const TAKES_NODES =
  /^(?:boolean|count|deep-equal|empty|exactly-one|exists|head|id|idref|in-scope-prefixes|insert-before|lang|local-name|name|namespace-uri|namespace-uri-for-prefix|nilled|node-name|not|one-or-more|remove|resolve-QName|reverse|root|string|subsequence|tail|trace|unordered|zero-or-one)$/;

/** Throws on a name that is not in scope. */
export function makeSchemaAware(node: LightNode, resolve: PrefixResolver): LightNode {
  node.mapChildren((child) => makeSchemaAware(child, resolve));
  const kind = node.localName;
  if (kind === "functionCallExpr") return rewriteCall(node, resolve);
  if (kind === "treatExpr") return rewriteTreat(node);
  if (kind === "atomicType") resolveType(node, resolve);
  if (!ATOMIZING_OPERATOR.test(kind)) return node;
  const operands = node.childNodes.filter(({ localName }) => localName !== "singleType");
  for (const operand of operands) operand.mapChildren(typed);
  const result = decimalArithmetic(kind);
  if (!result) return node;
  return parse(
    `let $_left := $_0, $_right := $_1 return ${result}`,
    ...operands.flatMap(({ childNodes }) => childNodes),
  );
}

function typed(operand: LightNode): LightNode {
  return GIVES_NO_NODE.test(operand.localName) ? operand : parse(TYPED_VALUE, operand);
}

/** Templates for the operators in which decimals must not behave as the doubles that fontoxpath holds them in. */
function decimalArithmetic(kind: string): string | undefined {
  const operands = "($_left, $_right)";
  switch (kind) {
    case "addOp":
      return exactly("$_left + $_right", operands, false);
    case "subtractOp":
      return exactly("$_left - $_right", operands, false);
    case "multiplyOp":
      return exactly("$_left * $_right", operands, true);
    case "divOp":
    case "modOp":
      return `if ($_left instance of xs:decimal and $_right instance of xs:decimal and $_right eq 0)
        then ${raise("FOAR0001", "division by zero")} else $_left ${kind === "divOp" ? "div" : "mod"} $_right`;
    default:
      return undefined;
  }
}

function exactly(result: string, operands: string, isProduct: boolean): string {
  return `for $_result in ${result} return
    if ($_result instance of xs:decimal and not($_result instance of xs:integer))
    then ${OWN}exact($_result, ${operands}, ${isProduct}()) else $_result`;
}

/** fontoxpath parses `treat as`, but cannot evaluate it. */
function rewriteTreat(node: LightNode): LightNode {
  const argument = childOf(node, "argExpr");
  const values = [...(argument?.childNodes ?? [])];
  argument?.mapChildren(() => parse("$_treated"));
  node.localName = "instanceOfExpr";
  return parse(
    "let $_treated := $_0 return if ($_1) then $_treated else " +
      raise("XPDY0050", "the value has another type"),
    ...values,
    node,
  );
}

function rewriteCall(call: LightNode, resolve: PrefixResolver): LightNode {
  const [name, list] = [childOf(call, "functionName"), childOf(call, "arguments")];
  const [local, isStandard] = [textOf(name), isStandardFunction(name, resolve)];
  // The constructors `xs:string` and `xs:boolean` atomize, unlike the functions of those names.
  if (!isStandard || !TAKES_NODES.test(local)) list?.mapChildren(typed);
  if (!isStandard) return call;
  const values = list?.childNodes ?? [];
  const signature = `${local}#${values.length}`;
  const template =
    signature === "sum#1"
      ? `let $_terms := $_0 return ${exactly("sum($_terms)", "$_terms", false)}`
      : MISSING_FUNCTIONS[signature];
  // Parentheses let it stand wherever the call could.
  return template === undefined ? call : parse(`(${template}, ())`, ...values);
}

/** Whether a function's name is in the standard library. fontoxpath knows the prefix `fn` without a declaration. */
export function isStandardFunction(name: LightNode | undefined, resolve: PrefixResolver): boolean {
  const prefix = name?.getAttribute("prefix");
  if (prefix) return prefix === "fn" || resolve(prefix) === FUNCTION_NAMESPACE;
  return prefix === "" || name?.getAttribute("URI") === FUNCTION_NAMESPACE;
}

/** Only built-in types are in scope (Part 1, 3.13.6.2), and fontoxpath knows them by the prefix `xs` alone. */
function resolveType(name: LightNode, resolve: PrefixResolver): void {
  const [local, prefix] = [textOf(name), name.getAttribute("prefix") ?? ""];
  const isBuiltin =
    local === "untypedAtomic" || [...BUILTIN_TYPES, ...BUILTIN_TYPES_1_1].some((type) => type.name === local);
  if (resolve(prefix) !== XSD_NAMESPACE || !isBuiltin)
    throw new Error(`XPST0051: found the type ${prefix && `${prefix}:`}${local}, expected a built-in type`);
  name.attributes = [LightNode.attribute({ namespace: name.namespaceURI ?? "", local: "prefix" }, "xs")];
}
