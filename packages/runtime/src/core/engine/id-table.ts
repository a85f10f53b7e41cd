import type { Position } from "@xsdbind/xml";
import { quote, type ReadContext, type SimpleType } from "@xsdbind/datatypes";
import { attributeStep, pathOf } from "../issues/path.js";
import type { EngineContext } from "./context.js";
import type { Frame } from "./frame.js";

/** More than can be open at once, so that a frame's depth and turn make one number. */
const DEPTHS = 2 ** 22;

/** Checks ID, IDREF and ENTITY values across a document (Part 1, 3.3.4 and 3.14.4). */
export class IdTable {
  private readonly engine: EngineContext;
  /** For each ID, a number for the element that has it. */
  private ids: Map<string, number> | undefined = undefined;
  /** The first reference to each ID that has not been seen yet. */
  private awaited: Map<string, { path: string; position: Position | undefined }> | undefined = undefined;

  constructor(engine: EngineContext) {
    this.engine = engine;
  }

  /** Takes the valid content of the innermost element, which is `frame`, or one of its attributes. */
  add(
    frame: Frame,
    type: SimpleType,
    text: string,
    context: ReadContext,
    attribute?: string,
    index?: number,
  ): void {
    if (type.role) this.addName(frame, type.role, type.normalize(text), attribute, index);
    else
      for (const atom of type.atomsOf(text, context))
        this.addName(frame, atom.type.role, atom.text, attribute, index);
  }

  reportUnresolved(): void {
    for (const [id, { path, position }] of this.awaited ?? []) {
      const message = `found a reference to ${quote(id)}, but no element has that ID`;
      this.engine.log.report("unresolved-idref", message, path, position);
    }
  }

  private addName(
    frame: Frame,
    role: SimpleType["role"],
    name: string,
    attribute?: string,
    index?: number,
  ): void {
    const { engine } = this;
    const ids = (this.ids ??= new Map());
    if (role === "ID") {
      // In XSD 1.1 an element may repeat its own ID, and one in content belongs to the parent (3.17.5.2).
      const isLenient = engine.version === "1.1";
      const { depth, siblings } = (attribute === undefined && frame.parent) || frame;
      if (isLenient && depth === 0) return;
      const owner = isLenient ? siblings.turn * DEPTHS + depth : 0;
      const { size } = ids;
      const isOwn = isLenient && ids.get(name) === owner;
      if (ids.set(name, owner).size === size && !isOwn)
        engine.report(
          "duplicate-id",
          `found the ID ${quote(name)} a second time; IDs must be unique`,
          attribute,
          index,
        );
      this.awaited?.delete(name);
    } else if (role === "IDREF" && !ids.has(name) && !this.awaited?.has(name)) {
      const path = pathOf(frame) + attributeStep(attribute);
      const position =
        index === undefined ? engine.source.elementPosition() : engine.source.attributePosition(index);
      (this.awaited ??= new Map()).set(name, { path, position });
    } else if (role === "ENTITY" && engine.source.unparsedEntities?.has(name) === false) {
      const message = `found ${quote(name)}, expected the name of an unparsed entity that the DOCTYPE declares`;
      engine.report("undeclared-entity", message, attribute, index);
    }
  }
}
