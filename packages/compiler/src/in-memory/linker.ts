import {
  type Binding,
  type BindingModel,
  type ModuleBinding,
  type ModuleSymbol,
  type RootFunctionBinding,
  RUNTIME_MODULE,
  XPATH_MODULE,
} from "@xsdbind/mapping";
import * as runtime from "@xsdbind/runtime";
import { classOf } from "./classes.js";
import { evaluate } from "./expressions.js";

/** The values that a module exports by name, each made when it is first asked for. */
type Exports = Map<string, () => unknown>;

type Library = Readonly<Record<string, unknown>>;

/** Does for a binding model what a module loader does for its printed form, but only as far as it is used. */
export class Linker {
  private readonly modules: ReadonlyMap<string, ModuleBinding>;
  private readonly exports = new Map<string, Exports>();
  private readonly libraries: ReadonlyMap<string, Library | undefined>;

  constructor({ modules }: BindingModel, xpath?: Library) {
    this.libraries = new Map([
      [RUNTIME_MODULE, runtime],
      [XPATH_MODULE, xpath],
    ]);
    this.modules = new Map(modules.map((module) => [module.path, module]));
  }

  /** The like of `import * as namespace`. */
  namespaceOf(path: string): object {
    const properties = [...this.exportsOf(path)].map(([name, get]) => [name, { get, enumerable: true }]);
    return Object.freeze(Object.create(null, Object.fromEntries(properties)));
  }

  private readonly resolve = ({ name, module }: ModuleSymbol): unknown => {
    const library = this.libraries.get(module);
    const value = library ? library[name] : this.exportsOf(module).get(name)?.();
    if (value === undefined) throw new Error(`the module '${module}' has no value '${name}'`);
    return value;
  };

  private exportsOf(path: string): Exports {
    let exports = this.exports.get(path);
    if (exports) return exports;
    this.exports.set(path, (exports = new Map()));
    const { bindings = [], forwards = [] } = this.modules.get(path) ?? {};
    for (const forward of forwards) {
      if (forward.kind === "all") {
        for (const [name, get] of this.exportsOf(forward.module))
          if (!exports.has(name)) exports.set(name, get);
      } else if (forward.kind === "namespace") {
        exports.set(
          forward.name,
          once(() => this.namespaceOf(forward.module)),
        );
      } else if (forward.kind === "named" && !forward.typeOnly) {
        exports.set(forward.symbol.name, () => this.resolve(forward.symbol));
      }
    }
    for (const binding of bindings) {
      const make = this.makerOf(binding);
      if (make) exports.set(binding.symbol.name, once(make));
    }
    return exports;
  }

  /** Undefined for what is only a type. */
  private makerOf(binding: Binding): (() => unknown) | undefined {
    switch (binding.kind) {
      case "class":
        return () => classOf(binding, this.resolve);
      case "constant":
        return () => evaluate(binding.value, this.resolve);
      case "enumeration":
        return () => Object.fromEntries(binding.enumerators.map(({ key, value }) => [key, value]));
      case "parser":
      case "serializer":
        return () => this.rootFunctionOf(binding);
      case "reexport":
        return () => this.resolve(binding.source);
      default:
        return undefined;
    }
  }

  private rootFunctionOf({ kind, descriptor, defaultOptions }: RootFunctionBinding): unknown {
    const root = this.resolve(descriptor) as runtime.Descriptor;
    return kind === "parser"
      ? (input: runtime.XmlInput, options?: runtime.ParseOptions) =>
          runtime.parse(root, input, { ...defaultOptions, ...options })
      : (value: unknown, options?: runtime.SerializeOptions) =>
          runtime.serialize(root, value, { ...defaultOptions, ...options });
  }
}

function once(make: () => unknown): () => unknown {
  let value: unknown;
  return () => (value ??= make());
}
