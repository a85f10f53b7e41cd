import { detach, type Position } from "@xsdbind/xml";
import { quote } from "../model/fields.js";
import type { Engine } from "./engine.js";
import { pathOf } from "./frame.js";
import type { TypedText } from "./observer.js";

/** More than can be open at once, so that a frame's depth and use make one number. */
const DEPTHS = 2 ** 22;

/** Checks ID, IDREF and ENTITY values across a document (Part 1, 3.3.4 and 3.14.4). */
export class IdTable {
  private readonly engine: Engine;
  /** For each ID, a number for the element that has it. */
  private ids: Map<string, number> | undefined = undefined;
  /** The first reference to each ID that has not been seen yet. */
  private awaited: Map<string, { path: string; position: Position | undefined }> | undefined = undefined;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** Takes the content of the innermost element, or one of its attributes. */
  add({ type, text, context }: TypedText, attribute?: string, attributeIndex?: number): void {
    const { engine } = this;
    const { source } = engine;
    const step = attribute === undefined ? "" : `/@${attribute}`;
    const position = (): Position | undefined =>
      attributeIndex === undefined ? source.elementPosition() : source.attributePosition(attributeIndex);
    for (const atom of type.atomsOf(text, context)) {
      const { role } = atom.type;
      if (role === "ID") {
        // In XSD 1.1 an element may repeat its own ID, and one in content belongs to the parent (3.17.5.2).
        const isLenient = engine.version === "1.1";
        const { depth, use } = (attribute === undefined && engine.frame.parent) || engine.frame;
        if (isLenient && depth === 0) continue;
        const owner = use * DEPTHS + depth;
        const earlier = this.ids?.get(atom.text);
        if (earlier !== undefined && (!isLenient || earlier !== owner)) {
          engine.report(
            "duplicate-id",
            `found the ID ${quote(atom.text)} a second time; IDs must be unique`,
            position(),
            step,
          );
        }
        (this.ids ??= new Map()).set(detach(atom.text), owner);
        this.awaited?.delete(atom.text);
      } else if (role === "IDREF" && !this.ids?.has(atom.text) && !this.awaited?.has(atom.text)) {
        (this.awaited ??= new Map()).set(detach(atom.text), {
          path: pathOf(engine.frame) + step,
          position: position(),
        });
      } else if (role === "ENTITY" && source.unparsedEntities?.has(atom.text) === false) {
        const message = `found ${quote(atom.text)}, expected the name of an unparsed entity that the DOCTYPE declares`;
        engine.report("undeclared-entity", message, position(), step);
      }
    }
  }

  reportUnresolved(): void {
    for (const [id, { path, position }] of this.awaited ?? []) {
      const message = `found a reference to ${quote(id)}, but no element has that ID`;
      this.engine.log.report("unresolved-idref", message, path, position);
    }
  }
}
