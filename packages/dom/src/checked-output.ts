import type { Output } from "@xsdbind/runtime";
import { XmlWriter } from "@xsdbind/xml";

/** A DOM takes any string, so each event first goes to the text writer, which refuses what XML cannot hold. */
export function checkedOutput(output: Output, xmlVersion?: "1.1"): Output {
  const writer = new XmlWriter({ xmlVersion });
  const send = (event: (target: Output) => void): void => {
    event(writer);
    writer.takeBytes();
    event(output);
  };
  return {
    startElement: (tag) => send((target) => target.startElement(tag)),
    text: (text) => send((target) => target.text(text)),
    whitespace: (text) => output.whitespace(text),
    endElement: () => send((target) => target.endElement()),
    comment: (text) => send((target) => target.comment(text)),
    processingInstruction: (name, data) => send((target) => target.processingInstruction(name, data)),
  };
}
