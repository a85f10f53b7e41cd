// Compiles a syntax tree to closures.
import { builtinType } from "../values/atomic-types.js";
import { EMPTY, type Sequence, textOf } from "../values/items.js";
import { readValidAtomic } from "../values/lexical.js";
import { effectiveBoolean, flatMap } from "../values/sequences.js";
import { compileBindings, compileQuantified, compileVariable } from "./bindings.js";
import {
  compileArrow,
  compileCall,
  compileDynamicCall,
  compileFunctionReference,
  compileInlineFunction,
} from "./calls.js";
import { compileArray, compileLookup, compileMap } from "./containers.js";
import { compileOperator } from "./operators.js";
import { compilePath, compileSimpleMap } from "./paths.js";
import { contextItem, type Evaluate, type Scope } from "./scope.js";
import { contentOf, isLiteral, partOf, type Syntax, unsupported } from "./syntax-tree.js";
import { compileCast, compileCastable, compileInstanceOf, compileTreat } from "./type-operators.js";

/** Raises static errors. */
export function compile(syntax: Syntax, scope: Scope): Evaluate {
  switch (syntax.kind) {
    case "stringConstantExpr":
      return constant([textOf(partOf(syntax, "value").text)]);
    case "integerConstantExpr":
      return numeral(syntax, "integer");
    case "decimalConstantExpr":
      return numeral(syntax, "decimal");
    case "doubleConstantExpr":
      return numeral(syntax, "double");
    case "contextItemExpr":
      return (context) => [contextItem(context)];
    case "sequenceExpr":
      return compileSequence(syntax, scope);
    case "ifThenElseExpr":
      return compileConditional(syntax, scope);
    case "varRef":
      return compileVariable(syntax, scope);
    case "flworExpr":
      return compileBindings(syntax, scope);
    case "quantifiedExpr":
      return compileQuantified(syntax, scope);
    case "pathExpr":
      return compilePath(syntax, scope);
    case "functionCallExpr":
      return compileCall(partOf(syntax, "functionName"), partOf(syntax, "arguments").parts, scope);
    case "castExpr":
      return compileCast(syntax, scope);
    case "castableExpr":
      return compileCastable(syntax, scope);
    case "instanceOfExpr":
      return compileInstanceOf(syntax, scope);
    case "treatExpr":
      return compileTreat(syntax, scope);
    default:
      return compileOperator(syntax, scope) ?? compileXPath3(syntax, scope);
  }
}

function compileXPath3(syntax: Syntax, scope: Scope): Evaluate {
  switch (syntax.kind) {
    case "simpleMapExpr":
      return compileSimpleMap(syntax, scope);
    case "arrowExpr":
      return compileArrow(syntax, scope);
    case "namedFunctionRef":
      return compileFunctionReference(syntax, scope);
    case "inlineFunctionExpr":
      return compileInlineFunction(syntax, scope);
    case "dynamicFunctionInvocationExpr":
      return compileDynamicCall(contentOf(syntax, "functionItem"), syntax.parts[1]?.parts ?? [], scope);
    case "mapConstructor":
      return compileMap(syntax, scope);
    case "arrayConstructor":
      return compileArray(syntax, scope);
    case "unaryLookup": {
      const lookUp = compileLookup(syntax, scope);
      return (context) => lookUp([contextItem(context)], context);
    }
    default:
      return unsupported(syntax);
  }
}

function constant(value: Sequence): Evaluate {
  return () => value;
}

function numeral(syntax: Syntax, kind: "integer" | "decimal" | "double"): Evaluate {
  return constant([readValidAtomic(builtinType(kind), partOf(syntax, "value").text, () => undefined)]);
}

function compileSequence({ parts }: Syntax, scope: Scope): Evaluate {
  const members = parts.map((part) => compile(part, scope));
  const evaluate: Evaluate = (context) => flatMap(members, (member) => member(context));
  if (members.length === 0) return constant(EMPTY);
  if (!parts.every(isLiteral)) return evaluate;
  return constant(evaluate({ item: undefined, position: 0, size: 0, variables: undefined }));
}

function compileConditional(syntax: Syntax, scope: Scope): Evaluate {
  const condition = compile(contentOf(syntax, "ifClause"), scope);
  const ifTrue = compile(contentOf(syntax, "thenClause"), scope);
  const ifFalse = compile(contentOf(syntax, "elseClause"), scope);
  return (context) => (effectiveBoolean(condition(context)) ? ifTrue(context) : ifFalse(context));
}
