import { AnyElement, rootPlanOf } from "@xsdbind/runtime";
import { type EventSource, resolveLimits } from "@xsdbind/xml";
import { LiteralBodyReader } from "../envelope/literal-body-reader.js";
import { Recorder } from "../envelope/recorder.js";
import type { Reading } from "../envelope/use.js";
import type { Side } from "../side.js";
import type { Accessor, Content } from "./accessors.js";
import { LiteralSource } from "./literal-source.js";
import { idOf, References } from "./references.js";
import { encodingAttribute } from "./vocabulary.js";

/** Holds `Body` back, since a reference may come before its value, and then reads it as a literal one. */
export class EncodedBodyReader extends Recorder {
  private readonly side: Side;
  private readonly reading: Reading;

  constructor(side: Side, source: EventSource, reading: Reading) {
    super(source, Infinity);
    this.side = side;
    this.reading = reading;
  }

  override finish(): unknown {
    const { side, reading, positions } = this;
    const body = this.root!;
    const references = new References(body, resolveLimits(reading.options.limits).entityExpansion);
    const source = new LiteralSource(references, reading, positions);
    const reader = new LiteralBodyReader(side, source, reading);
    source.play(() => accessorOf(body, side, references), reader);
    return reader.finish();
  }
}

function accessorOf(
  body: AnyElement,
  { body: descriptor, direction }: Side,
  references: References,
): Accessor {
  const declaration = descriptor && rootPlanOf(descriptor).field.first!.element;
  const children = body.children.filter(
    (child) =>
      typeof child === "string" || (child instanceof AnyElement && !isIndependent(child, references)),
  );
  const roots = new AnyElement({ ...body, children });
  if (descriptor?.kind === "complex") return { element: roots, value: roots, declaration, rootOf: direction };
  const [first] = roots.elements();
  const content = children.flatMap((element): Content[] => {
    if (typeof element === "string") return [element];
    if (element === first)
      return [{ element, value: references.valueOf(element), declaration, rootOf: direction }];
    // Axis leaves values in the body that nothing refers to.
    return element instanceof AnyElement && idOf(element) === undefined ? [{ element, value: element }] : [];
  });
  return { element: body, value: body, content };
}

/** It stands in the body only to be referred to (SOAP 1.1, 5.6). */
function isIndependent(element: AnyElement, references: References): boolean {
  const root = encodingAttribute(element, "root");
  return root === undefined ? references.isShared(element) : root === "0" || root === "false";
}
