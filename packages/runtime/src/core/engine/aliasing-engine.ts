import { attributesOf, type EventSource, NamespaceStack, type StartTag } from "@xsdbind/xml";
import type { NamespaceMove } from "../model/schema-hints.js";
import { Engine, type EngineSetup } from "./engine.js";
import type { Standing } from "./model-checker.js";

const AliasingEngine = /* @__PURE__ */ withAliases(Engine);

/** The engine for reading with these options. */
export function readingEngine(setup: EngineSetup): Engine {
  return new (setup.options.namespaceAliases ? AliasingEngine : Engine)(setup);
}

/** Shows an engine a document as if it used the namespaces that `namespaceAliases` puts in place of its own. */
export function withAliases<Setup extends EngineSetup>(
  base: new (setup: Setup) => Engine,
): new (setup: Setup) => Engine {
  return class extends base {
    readonly move: NamespaceMove;
    private namespaces!: AliasedNamespaces;
    /** Of each open element, whether it has opened a scope. */
    private readonly open: boolean[] = [];

    constructor(setup: Setup) {
      super(setup);
      const aliases = new Map(Object.entries(setup.options.namespaceAliases!));
      this.move = (namespace) => aliases.get(namespace) ?? namespace;
    }

    override startDocument(source: EventSource): void {
      const namespaces = (this.namespaces = new AliasedNamespaces(source.namespaces, this.move));
      super.startDocument(
        new Proxy(source, {
          get: (target, key: keyof EventSource) => (key === "namespaces" ? namespaces : target[key]),
        }),
      );
    }

    override startElement(tag: StartTag, standing?: Standing): void {
      const { move, frame } = this;
      const { namespace, local } = tag;
      const declarations = tag.declarations?.map(([prefix, bound]) => [prefix, move(bound)] as const);
      if (declarations) this.namespaces.push(declarations);
      this.open.push(!!declarations);
      // A name stays unqualified if it is declared so, or if it is not declared and its parent is unqualified.
      const names = frame.depth ? frame.takesChildren && frame.type.model.termsByName : this.roots.byName;
      const isDeclared = (candidate: string): unknown => names && names.get(candidate, local);
      const isUnqualified =
        !namespace && (isDeclared("") || (frame.depth && !frame.namespace && !isDeclared(move(""))));
      super.startElement(
        {
          ...tag,
          namespace: isUnqualified ? "" : move(namespace),
          // An attribute without a prefix is in no namespace, whatever the default is.
          attributes: attributesOf(tag).map((each) => ({
            ...each,
            namespace: each.namespace && move(each.namespace),
          })),
          declarations: declarations?.filter(([, bound]) => bound),
        },
        standing,
      );
    }

    override textOnlyElement(): boolean {
      return false;
    }

    override endElement(): void {
      super.endElement();
      if (this.open.pop()) this.namespaces.pop();
    }
  };
}

/** A source's bindings as the aliases change them. */
class AliasedNamespaces extends NamespaceStack {
  private readonly own: NamespaceStack;
  private readonly move: NamespaceMove;

  constructor(own: NamespaceStack, move: NamespaceMove) {
    super();
    this.own = own;
    this.move = move;
    this.push([["", move("")]]);
  }

  /** Asks the source, since an alias can bind a prefix to no namespace, and a stack cannot. */
  override resolve(prefix: string): string | undefined {
    const namespace = this.own.resolve(prefix);
    return namespace === undefined ? undefined : this.move(namespace);
  }
}
