import { type EventSource, NamespaceStack, type StartTag } from "@xsdbind/xml";
import type { NamespaceMove } from "../model/stale-hints.js";
import { Engine, type EngineSetup } from "./engine.js";
import type { Standing } from "./model-checker.js";

const AliasingEngine = /* @__PURE__ */ withAliases(Engine);

/** The engine for reading with these options. */
export function readingEngine(setup: EngineSetup): Engine {
  return new (setup.options.namespaceAliases ? AliasingEngine : Engine)(setup);
}

/** Shows an engine a document as if it used the namespaces that `namespaceAliases` puts in place of its own. */
export function withAliases<Base extends typeof Engine>(base: Base): Base {
  return class extends (base as typeof Engine) {
    readonly move: NamespaceMove;
    private readonly namespaces = new NamespaceStack();
    /** Of each open element, whether it has opened a scope. */
    private readonly open: boolean[] = [];

    constructor(setup: EngineSetup) {
      super(setup);
      const aliases = new Map(Object.entries(setup.options.namespaceAliases!));
      this.move = (namespace) => aliases.get(namespace) ?? namespace;
    }

    override startDocument(source: EventSource): void {
      const { namespaces, move } = this;
      namespaces.push([["", move("")]]);
      // A stack cannot bind a prefix to no namespace, and an alias can. An unbound one stays undefined.
      namespaces.resolve = (prefix) => move(source.namespaces.resolve(prefix)!);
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
          attributes: tag.attributes
            .slice(0, tag.attributeCount)
            .map((each) => ({ ...each, namespace: each.namespace && move(each.namespace) })),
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
  } as typeof Engine as Base;
}
