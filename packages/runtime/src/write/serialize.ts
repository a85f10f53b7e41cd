import { XmlWriter } from "@xsdbind/xml";
import type { Descriptor } from "../descriptors/descriptors.js";
import { Engine } from "../engine/engine.js";
import type { IssueLog } from "../issues/issue-log.js";
import { isObject } from "../model/fields.js";
import { type DocumentNote, noteOf } from "../model/note.js";
import type { SerializeOptions } from "../options.js";
import { type RootPlan, rootPlanOf } from "../plan/root-plan.js";
import { logFor } from "../read/parse.js";
import { writeMember } from "./element-writer.js";
import { Emitter } from "./emitter.js";
import { Walker } from "./walker.js";

/**
 * Writes a value as an XML document, validating it on the way. Takes instances and plain literals alike.
 * @throws XsdError with every issue found, up to `limits.issues`.
 */
export function serialize<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  value: NoInference<Value | Input>,
  options: SerializeOptions = {},
): string {
  return writeText(rootPlanOf(descriptor), value, logFor(options), options);
}

/** Keeps an argument from widening the types that the descriptor gives. */
export type NoInference<Type> = [Type][Type extends unknown ? 0 : never];

export function writeText(roots: RootPlan, value: unknown, log: IssueLog, options: SerializeOptions): string {
  const { xmlVersion, doctype } = documentNoteOf(roots, value) ?? {};
  const output = new XmlWriter({ xmlVersion });
  const engine = options.validate === false ? undefined : new Engine(roots, log, options);
  const emitter = new Emitter(roots, log, { output, engine, xmlVersion }, options);
  const lineEnd = options.pretty === false ? "" : "\n";
  return log.guard(
    () => {
      // Without its declaration, a document would be read as XML 1.0.
      if (options.declaration !== false || xmlVersion) {
        output.declaration("UTF-8");
        output.whitespace(lineEnd);
      }
      if (doctype !== undefined) {
        output.doctype(doctype);
        output.whitespace(lineEnd);
      }
      const walker = new Walker(emitter);
      writeMember(walker, roots.field, value, 0, undefined, undefined);
      // This ends inside the root's start tag, where the prefixes that its content needs can still go.
      const head = output.take();
      emitter.tags.hoists = true;
      walker.finish();
      engine?.endDocument();
      return head + declarationMarkup(emitter) + output.take() + lineEnd;
    },
    () => emitter.path,
  );
}

function documentNoteOf(roots: RootPlan, value: unknown): DocumentNote | undefined {
  if (!isObject(value)) return undefined;
  const inner = roots.field.isTagged ? value["value"] : undefined;
  return noteOf(value)?.document ?? (isObject(inner) ? noteOf(inner)?.document : undefined);
}

function declarationMarkup({ namespaces }: Emitter): string {
  if (namespaces.hoisted.size === 0) return "";
  const writer = new XmlWriter();
  const declarations = [...namespaces.hoisted];
  writer.startElement({
    namespace: "",
    local: "_",
    prefix: "",
    attributeCount: 0,
    attributes: [],
    declarations,
  });
  return writer.take().slice("<_".length);
}
