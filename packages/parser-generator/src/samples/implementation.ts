import type { Callback, ModuleSymbol, SkeletonBinding, SkeletonModel } from "@xsdbind/mapping";
import {
  call,
  type Code,
  code,
  type Declaration,
  type MethodDeclaration,
  type Module,
  stringLiteral,
  typeCode,
  typeOf,
  typeOnly,
  valueOf,
} from "@xsdbind/printer";
import { parametersOf } from "../generate-skeletons.js";
import { implementationsOf, SAMPLE_NOTE, type SampleOptions } from "./sample-names.js";

type Style = "noop" | "print";

/** A class for each skeleton, whose callbacks are empty or print what they get. */
export function generateImplementation(model: SkeletonModel, style: Style, options: SampleOptions): Module[] {
  const implementations = implementationsOf(model, options);
  const byModule = new Map<string, Declaration[]>();
  for (const [skeleton, { name, module }] of implementations) {
    const declarations = byModule.get(module) ?? [];
    byModule.set(module, declarations);
    declarations.push(declare(name, skeleton, skeleton.base && implementations.get(skeleton.base), style));
  }
  const header = `A sample implementation of the parser skeletons.\n${SAMPLE_NOTE}`;
  return [...byModule].map(([path, declarations]) => ({ path, header, declarations, reexports: [] }));
}

function declare(
  name: string,
  skeleton: SkeletonBinding,
  base: ModuleSymbol | undefined,
  style: Style,
): Declaration {
  const { result } = skeleton;
  const takesBaseResult =
    result !== undefined && JSON.stringify(result) === JSON.stringify(skeleton.base?.result);
  const callbacks = skeleton.callbacks.map((callback) => ({
    ...override(callback.name, style === "print" ? printing(callback, skeleton) : []),
    parameters: parametersOf(callback),
  }));
  return {
    kind: "class",
    name,
    exported: true,
    extends: valueOf(skeleton.symbol),
    fields:
      base && takesBaseResult ? [{ name: "$base", type: typeOf(base), modifiers: "private readonly" }] : [],
    methods: [
      base ? constructorWith(base, takesBaseResult) : override("pre", []),
      ...callbacks,
      ...postOf(skeleton, takesBaseResult),
    ],
  };
}

function override(name: string, body: readonly Code[]): MethodDeclaration {
  return { name, modifiers: "override", parameters: [], returns: "void", body };
}

function constructorWith(base: ModuleSymbol, keepsBase: boolean): MethodDeclaration {
  return {
    name: "constructor",
    doc: "@param base - Gets every call that this class does not override.",
    parameters: [{ name: "base", type: typeOf(base), defaultValue: code`new ${valueOf(base)}()` }],
    body: ["super(base)", ...(keepsBase ? ["this.$base = base"] : [])],
  };
}

function postOf({ base, result }: SkeletonBinding, takesBaseResult: boolean): MethodDeclaration[] {
  if (!result) return base ? [] : [override("post", [])];
  const returns = typeCode(result);
  if (takesBaseResult) return [{ ...override("post", ["return this.$base.post()"]), returns }];
  const placeholder = code`return undefined${typeOnly(" as never")}`;
  return [
    { ...override("post", [placeholder]), returns, doc: "TODO: Return what the callbacks have gathered." },
  ];
}

function printing(callback: Callback, { typeName }: SkeletonBinding): Code[] {
  const { role, xmlName, type, takesKind, takesValues, parsers } = callback;
  const label = takesKind
    ? "`${kind}:`"
    : stringLiteral(`${role === "value" ? typeName : (xmlName ?? role)}:`);
  // The parser of a type that is not mapped prints for itself, and has no result.
  if (type.kind === "global" && type.name === "unknown") {
    return takesValues ? [code`if (value !== undefined) ${call("console.log", [label, "value"])}`] : [];
  }
  const hasTextForm = parsers.length === 0 && !/"Any(?:Element|Attribute)"/.test(JSON.stringify(type));
  return [call("console.log", [label, hasTextForm ? "`${value}`" : "value"])];
}
