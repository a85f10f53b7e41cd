import type { StartTag } from "@xsdbind/xml";
import type { EngineContext } from "./context.js";
import type { Frame } from "./frame.js";
import type { Observer, ObserverSource } from "./observer.js";

/** The observers of one document. Each kind joins when the first element that needs it starts. */
export class Observers {
  readonly all: Observer[] = [];
  /** One of them needs the attributes of the starting element. */
  wantAttributes = false;
  private readonly kinds: ObserverSource["createObserver"][] = [];

  add({ createObserver }: ObserverSource, context: EngineContext): void {
    if (!context.checksFacets || this.kinds.includes(createObserver)) return;
    this.kinds.push(createObserver);
    this.all.push(createObserver(context));
  }

  startElement(frame: Frame, tag: StartTag): void {
    this.wantAttributes = false;
    for (const observer of this.all) if (observer.startElement(frame, tag)) this.wantAttributes = true;
  }

  /** Whether one of them must see a child that has no children itself. */
  watch(parent: Frame, namespace: string, local: string): boolean {
    const { all } = this;
    for (let index = 0; index < all.length; index++)
      if (all[index]!.watches(parent, namespace, local)) return true;
    return false;
  }
}
