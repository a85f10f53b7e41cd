import { attributesOf } from "../events.js";
import {
  createXmlReader,
  type EventSource,
  type Position,
  readXml,
  XmlError,
  type XmlHandler,
  type XmlReadOptions,
} from "../index.js";

export const TOKENIZERS = ["scanner", "saxes"] as const;

export interface RecordOptions extends XmlReadOptions {
  ignoresWhitespace?: boolean;
  positions?: boolean;
  /** Takes the plain elements that are offered, and records them as their events would be. */
  takesPlain?: boolean;
  /** Chunk lengths, used in turn. Without them the input is read whole. */
  chunks?: readonly number[];
}

export const SILENT: XmlHandler = {
  ignoresWhitespace: false,
  startDocument() {},
  doctype() {},
  startElement() {},
  text() {},
  endElement() {},
  comment() {},
  processingInstruction() {},
  endDocument() {},
};

function expandedName(name: { namespace: string; prefix: string; local: string }): string {
  return (name.namespace && `{${name.namespace}}`) + (name.prefix && `${name.prefix}:`) + name.local;
}

/** The events of a document, one string each. */
export function record(input: string | Uint8Array, options: RecordOptions = {}): string[] {
  const events: string[] = [];
  let source: EventSource;
  const at = (locate: () => Position | undefined) =>
    options.positions ? `@${locate()?.line}:${locate()?.column}` : "";
  const add = (event: string) => void events.push(event + at(() => source.position()));
  const handler: XmlHandler = {
    ignoresWhitespace: options.ignoresWhitespace ?? false,
    startDocument: (given) => void (source = given),
    doctype: add,
    startElement(tag) {
      const declarations = (tag.declarations ?? []).map(
        ([prefix, namespace]) => ` xmlns:${prefix}=${namespace}`,
      );
      const attributes = attributesOf(tag).map(
        (each, index) => ` ${expandedName(each)}=${each.value}${at(() => source.attributePosition(index))}`,
      );
      add(`<${expandedName(tag)}${declarations.join("")}${attributes.join("")}>`);
    },
    textOnlyElement(namespace, local, prefix, text) {
      if (!options.takesPlain) return false;
      const isLeftOut = text === "" || (handler.ignoresWhitespace && /^ +$/.test(text));
      events.push(`<${expandedName({ namespace, prefix, local })}>`, ...(isLeftOut ? [] : [text]), "</>");
      return true;
    },
    text: add,
    endElement: () => add(`</${at(() => source.elementPosition())}>`),
    comment: (text) => add(`<!--${text}-->`),
    processingInstruction: (target, data) => add(`<?${target} ${data}?>`),
    endDocument() {},
  };
  const { chunks } = options;
  if (!chunks) {
    readXml(input, handler, options);
    return events;
  }
  const reader = createXmlReader(handler, options);
  for (let start = 0, turn = 0; start < input.length; turn++) {
    reader.write(input.slice(start, (start += chunks[turn % chunks.length]!)));
  }
  reader.end();
  return events;
}

/** The error that an action ends in, as "code line:column message". */
export function refusal(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const place = error.position ? ` ${error.position.line}:${error.position.column}` : "";
    return `${error.code}${place} ${error.message}`;
  }
  return "accepted";
}
