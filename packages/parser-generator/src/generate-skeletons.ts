import {
  type Binding,
  type Callback,
  runtimeSymbol,
  type SkeletonBinding,
  type SkeletonModel,
} from "@xsdbind/mapping";
import {
  call,
  code,
  type Declaration,
  type FieldDeclaration,
  intersection,
  type MethodDeclaration,
  type Module,
  modulesOf,
  objectType,
  type Parameter,
  stringLiteral,
  typeCode,
  typeOf,
  typeOnly,
  union,
  valueOf,
} from "@xsdbind/printer";

/** The modules of the parser mapping: a skeleton class for each type, and the descriptors. */
export function generateSkeletons(model: SkeletonModel): Module[] {
  return modulesOf(model, declare, ["value", "kind"]);
}

function declare(binding: Binding): Declaration | undefined {
  return binding.kind === "skeleton" ? declareSkeleton(binding) : undefined;
}

export function parametersOf({ type, takesKind }: Callback): Parameter[] {
  return [{ name: "value", type: typeCode(type) }, ...(takesKind ? [{ name: "kind", type: "string" }] : [])];
}

function declareSkeleton(binding: SkeletonBinding): Declaration {
  const { symbol, doc, base, result, callbacks } = binding;
  const post: MethodDeclaration = {
    name: "post",
    modifiers: "abstract override",
    parameters: [],
    returns: "Result",
  };
  return {
    kind: "class",
    name: symbol.name,
    exported: true,
    doc,
    abstract: result !== undefined,
    typeParameters: code`Result = ${result ? typeCode(result) : "unknown"}`,
    extends: [valueOf(base?.symbol ?? runtimeSymbol("Skeleton")), typeOnly("<Result>")],
    fields: typeOnlyFields(binding),
    methods: [...callbacks.map(declareCallback), ...(result && !base?.result ? [post] : [])],
  };
}

/** What the type checker needs to judge a wiring: the skeleton of each child, and a brand that tells types apart. */
function typeOnlyFields({ symbol, base, callbacks }: SkeletonBinding): FieldDeclaration[] {
  const brand = { name: `$${symbol.name}`, type: "never", modifiers: "declare protected readonly" };
  const children = callbacks
    .filter(({ parsers }) => parsers.length > 0)
    .map(({ name, parsers }) => ({
      name,
      type: union(parsers.map((parser) => code`${typeOf(parser)}<unknown>`)),
    }));
  if (children.length === 0) return [brand];
  const inherited = base ? [code`${typeOf(base.symbol)}["$children"]`] : [];
  return [
    brand,
    {
      name: "$children",
      type: intersection([...inherited, objectType(children)]),
      modifiers: "declare readonly",
    },
  ];
}

function declareCallback(callback: Callback): MethodDeclaration {
  const { name, doc } = callback;
  const parameters = parametersOf(callback);
  const body = [call("this.$forward", [stringLiteral(name), ...parameters.map((each) => each.name)])];
  return { name, parameters, returns: "void", body, doc };
}
