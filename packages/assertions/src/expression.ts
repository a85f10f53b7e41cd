import { reasonOf } from "@xsdbind/datatypes";
import fontoxpath, { type Options } from "fontoxpath";
import { type CompiledTest, compileTest } from "./closures/compile.js";
import { registerFunctions } from "./functions.js";
import type { LightNode } from "./light-node.js";
import { makeSchemaAware, type PrefixResolver, TYPED_VALUE } from "./schema-aware.js";
import { moduleOf, parse } from "./syntax-tree.js";
import { View } from "./view.js";

/** An XPath 2.0 expression with its static context, as generated code states it. */
export interface ExpressionDefinition {
  readonly test: string;
  readonly prefixes?: readonly (readonly [string, string])[];
  /** For the names of elements and types. */
  readonly defaultNamespace?: string;
}

/** `fn:trace` must not write to the console. */
const SILENT = { trace: (): void => undefined };

/** A test, compiled on first use: to closures if it is of a common kind, and for fontoxpath where they decline. */
export class Expression {
  private readonly source: string;
  private readonly hasValue: boolean;
  private readonly options: Options & { namespaceResolver: PrefixResolver };
  private module: LightNode | undefined = undefined;
  /** Null if there are none. */
  private knownClosures: CompiledTest | null | undefined = undefined;

  /** `hasValue` puts `$value` in scope. */
  constructor({ test, prefixes = [], defaultNamespace = "" }: ExpressionDefinition, hasValue: boolean) {
    const namespaces = new Map([...prefixes, ["", defaultNamespace]]);
    this.source = test;
    this.hasValue = hasValue;
    this.options = { namespaceResolver: (prefix) => namespaces.get(prefix) || null, logger: SILENT };
  }

  get view(): View {
    return this.closures?.view ?? View.ofEverything();
  }

  get readsValue(): boolean {
    return this.closures?.readsValue ?? true;
  }

  /** The effective boolean value, or the message of a dynamic error. `$value` is the typed value of `value`. */
  evaluate(context: LightNode | undefined, value?: LightNode): boolean | string {
    const outcome = this.closures?.run(context, value);
    if (outcome !== undefined) return outcome;
    try {
      return this.run((this.module ??= this.compile("$_0")), context, value);
    } catch (error) {
      return describeError(error);
    }
  }

  findStaticError(): string | undefined {
    try {
      this.run(this.compile("if (true()) then true() else $_0"));
      return undefined;
    } catch (error) {
      return describeError(error);
    }
  }

  private get closures(): CompiledTest | null {
    if (this.knownClosures !== undefined) return this.knownClosures;
    return (this.knownClosures = compileTest(parse(this.source), this.options.namespaceResolver) ?? null);
  }

  private compile(template: string): LightNode {
    registerFunctions();
    const test = makeSchemaAware(parse(this.source), this.options.namespaceResolver);
    return this.hasValue
      ? moduleOf(`let $value := $_1 return ${template}`, test, parse(TYPED_VALUE, parse("$_holder")))
      : moduleOf(template, test);
  }

  private run(module: LightNode, context?: LightNode, value?: LightNode): boolean {
    const variables = { _holder: value ?? null };
    return fontoxpath.evaluateXPathToBoolean(module, context ?? null, null, variables, this.options);
  }
}

/** The line with the error's code, without fontoxpath's list of every token that could have come next. */
function describeError(error: unknown): string {
  const message = reasonOf(error);
  const line = /\b[A-Z]{4}\d{4}\b.*/.exec(message)?.[0] ?? message;
  if (!line.startsWith("XPST0003: Failed to parse")) return line.replace(/\.$/, "");
  const place = /at <>:(\d+):(\d+)/.exec(message);
  return `XPST0003: syntax error${place ? ` at ${place[1]}:${place[2]} of the expression` : ""}`;
}

/** What is wrong with an expression whatever the document, if anything. */
export function staticErrorOf(definition: ExpressionDefinition, hasValue: boolean): string | undefined {
  return new Expression(definition, hasValue).findStaticError();
}
