// Decides how an element reaches the sink: as typed events, recorded whole as an `AnyElement`, both, or not at all.
import type { NamespaceScope, StartTag } from "@xsdbind/xml";
import { appendNode, recordTag } from "../model/recording.js";
import { needRoundTrip, roundTripOf } from "../model/round-trip.js";
import type { Frame } from "./frame.js";

/** Sets the `sink` and `recorded` of a starting element. */
export function route(parent: Frame, frame: Frame, tag: StartTag, scope: NamespaceScope): void {
  const { child } = frame;
  if (!child && frame.unknown !== "keep" && parent.content !== "skipped") return;
  const sink = sinkInside(parent);
  const isTyped = !frame.isBad && (child?.form === "value" || child?.form === "object");
  if (sink && isTyped && sink.open(frame, tag)) frame.sink = sink;
  // Later siblings may yet show that a wildcard takes it.
  const mayBeWildcard = parent.cursor.isUndecided && parent.cursor.mayBeWildcard;
  const mayProveBad = frame.invalid === "keep" && frame.content === "simple";
  const isWantedWhole = isTyped
    ? frame.sink && (frame.type.hasCustomContent || mayBeWildcard || mayProveBad)
    : sink;
  if (!isWantedWhole && !parent.recorded) return;
  frame.recorded = recordTag(tag, scope);
  if (parent.recorded) appendNode(parent.recorded, frame.recorded);
  if (frame.content === "skipped" && (frame.hasXsiType || child?.wildcard?.any === "strict"))
    markLenient(frame);
}

/** Hands an ending element to the sink. `value` is its simple content. */
export function deliver(parent: Frame, frame: Frame, value: unknown): void {
  const { sink, recorded, child, isBad } = frame;
  if (isBad) {
    sink?.drop?.(frame);
    if (frame.invalid !== "keep") return void parent.recorded?.children.pop();
    markLenient(frame);
    // An `AnyElement` is true to its type whatever it holds, and so stays in its field.
    if (child?.form !== "any") return recorded && sinkInside(parent)?.keep?.(parent, recorded);
  }
  if (sink !== undefined) sink.close(frame, value);
  else if (recorded && !child) sinkInside(parent)?.keep?.(parent, recorded);
  else if (recorded && child?.form !== "value" && child?.form !== "object")
    sinkInside(parent)?.any(frame, recorded);
}

/** A custom class gets its content whole, and not as events. */
export function sinkInside({ sink, type }: Frame): Frame["sink"] {
  return type.hasCustomContent ? undefined : sink;
}

/** Marks what is recorded around something that was tolerated, since the writer must then let it through too. */
export function markLenient(innermost: Frame): void {
  let frame = innermost.recorded ? innermost : innermost.parent;
  for (; frame?.recorded && !roundTripOf(frame.recorded)?.lenient; frame = frame.parent)
    needRoundTrip(frame.recorded).lenient = true;
}
