import type { SimpleTypeComponent } from "@xsdbind/frontend";
import { XML_NAMESPACE } from "@xsdbind/xml";
import type { Context } from "../context.js";
import { SET_MODULE } from "../layout/module-paths.js";
import { type Data, lazyDescriptor, nonEmpty, record, reference, thunk } from "../model/expressions.js";
import type { ConstantBinding, Expression, ModuleSymbol, TypeExpression } from "../model/model.js";
import { runtimeType } from "../model/type-expressions.js";
import { allocateName } from "../names/allocate.js";
import { namePrefixes } from "../names/prefixes.js";
import { camelCase } from "../names/words.js";

/** What descriptors of the whole set share. Each constant is made when something first refers to it. */
export class SharedConstants {
  readonly bindings: ConstantBinding[] = [];
  private readonly context: Context;
  private readonly symbols = new Map<unknown, ModuleSymbol>();
  private readonly taken = new Set<string>();
  /** Worked out once, since every global element asks for them. */
  private readonly prefixes: readonly (readonly string[])[];

  constructor(context: Context) {
    this.context = context;
    this.prefixes = [...namePrefixes(context.schemaSet)].flatMap(([namespace, prefix]) =>
      namespace && namespace !== XML_NAMESPACE ? [[prefix, namespace]] : [],
    );
  }

  /** The version and the prefixes; undefined if they are the runtime's defaults. */
  schemaInfo(): Expression | undefined {
    const { schemaSet } = this.context;
    const { prefixes } = this;
    const validates = this.context.skeletons?.validates === false ? false : undefined;
    if (prefixes.length === 0 && schemaSet.version === "1.0" && validates === undefined) return undefined;
    const version = schemaSet.version === "1.0" ? undefined : schemaSet.version;
    return this.constant("schemaInfo", "schemaInfo", runtimeType("SchemaInfo"), () =>
      record({ version, validates, prefixes: nonEmpty(prefixes) }),
    );
  }

  globals(define: () => Expression): Expression {
    return this.constant("globals", "globals", runtimeType("Globals"), () =>
      lazyDescriptor("globalComponents", define()),
    );
  }

  subtypes(type: SimpleTypeComponent, list: () => Data): Expression {
    const name = this.context.symbols.find(type, "type")?.name ?? type.name ?? "anonymous";
    return this.constant(type, `${camelCase(name)}Subtypes`, runtimeType("TypeList"), () => thunk(list()));
  }

  constant(key: unknown, wanted: string, type: TypeExpression, define: () => Expression): Expression {
    return reference(this.symbolOf(key, wanted, () => ({ type, value: define() })));
  }

  symbolOf(
    key: unknown,
    wanted: string,
    define: () => Pick<ConstantBinding, "type" | "value">,
  ): ModuleSymbol {
    let symbol = this.symbols.get(key);
    if (!symbol) {
      const name = allocateName(wanted, this.taken);
      // Known before it is defined, as its definition may lead back to it.
      this.symbols.set(key, (symbol = { name, module: SET_MODULE }));
      this.bindings.push({ kind: "constant", symbol, doc: undefined, ...define() });
    }
    return symbol;
  }
}
