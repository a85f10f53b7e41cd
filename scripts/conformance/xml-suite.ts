// The W3C XML conformance suite, as an `index.xml` beside its folder `xmlconf` lists it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DOMParser, type Element } from "@xmldom/xmldom";
import {
  attributesOf,
  createXmlReader,
  declarationName,
  qualifiedName,
  XmlError,
  type XmlHandler,
  type XmlReadOptions,
} from "../../packages/xml/src/index.js";
import type { Outcome } from "./suite.js";

export interface XmlTest {
  readonly id: string;
  readonly isWellFormed: boolean;
  readonly input: string;
  /** The file with the document's canonical form, if it has one. */
  readonly output: string | undefined;
}

type Reading = { readonly canonical: string } | { readonly refusal: string };

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const SPECIAL = { "1.0": /[&<>"\t\n\r]/g, "1.1": /[&<>"\p{Cc}]/gu };

/** The tests for a processor of the fifth edition that knows namespaces and reads nothing external. */
export function readXmlTests(suite: string): XmlTest[] {
  const index = new DOMParser().parseFromString(readFileSync(join(suite, "index.xml"), "utf8"), "text/xml");
  return Array.from(index.getElementsByTagName("TEST"))
    .filter(applies)
    .map((test) => {
      const folder = join(suite, "xmlconf", baseOf(test));
      const output = test.getAttribute("OUTPUT");
      return {
        id: test.getAttribute("ID") ?? "",
        // An "invalid" document breaks only the rules of its DTD.
        isWellFormed: test.getAttribute("TYPE") !== "not-wf",
        input: join(folder, test.getAttribute("URI") ?? ""),
        output: output ? join(folder, output) : undefined,
      };
    });
}

function applies(test: Element): boolean {
  return (
    test.getAttribute("TYPE") !== "error" &&
    test.getAttribute("NAMESPACE") !== "no" &&
    (test.getAttribute("ENTITIES") ?? "none") === "none" &&
    (test.getAttribute("EDITION") ?? "5").includes("5")
  );
}

function baseOf(element: Element | null): string {
  return element ? join(baseOf(element.parentElement), element.getAttribute("xml:base") ?? "") : "";
}

export function checkXmlTest({ id, isWellFormed, input, output }: XmlTest): Outcome[] {
  const bytes = readFileSync(input);
  const readings = Object.entries({
    whole: read([bytes], {}),
    "byte by byte": read(
      Array.from(bytes, (byte) => Uint8Array.of(byte)),
      {},
    ),
    "with saxes": read([bytes], { tokenizer: "saxes" }),
  });
  const outcomeOf = (check: Outcome["check"], faultOf: (reading: Reading) => string | undefined): Outcome => {
    const [way, reading] = readings.find(([, each]) => faultOf(each) !== undefined) ?? [];
    return { check, group: id, fault: reading && `${way}, ${faultOf(reading)}` };
  };
  const verdict = outcomeOf("document", (reading) => {
    if ("refusal" in reading) return isWellFormed ? `refused: ${reading.refusal}` : undefined;
    return isWellFormed ? undefined : "accepted, but it is not well-formed";
  });
  if (!isWellFormed || output === undefined) return [verdict];
  // This DOCTYPE lists the notations, which the reader does not report.
  const expected = readFileSync(output, "utf8")
    .replace(/^<\?xml .*?\?>/, "")
    .replace(/<!DOCTYPE.*?\]>\n/s, "");
  const content = outcomeOf("content", (reading) =>
    "canonical" in reading && reading.canonical === expected
      ? undefined
      : `found ${JSON.stringify(reading)}, expected ${JSON.stringify(expected)}`,
  );
  return [verdict, content];
}

function read(chunks: readonly Uint8Array[], options: XmlReadOptions): Reading {
  const parts: string[] = [];
  try {
    const reader = createXmlReader(canonicalWriter(parts), options);
    for (const chunk of chunks) reader.write(chunk);
    reader.end();
    return { canonical: parts.join("") };
  } catch (error) {
    if (error instanceof XmlError) return { refusal: error.message };
    throw error;
  }
}

/** The suite's own canonical form: sorted attributes, no empty-element tags and no comments. */
function canonicalWriter(parts: string[]): XmlHandler {
  const open: string[] = [];
  let special = SPECIAL["1.0"];
  const escaped = (text: string): string =>
    text.replace(special, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);
  return {
    ignoresWhitespace: false,
    startElement(tag) {
      const attributes = [
        ...(tag.declarations ?? []).map(([prefix, value]) => ({
          name: declarationName(prefix),
          value,
        })),
        ...attributesOf(tag).map(({ prefix, local, value }) => ({
          name: qualifiedName(prefix, local),
          value,
        })),
      ].toSorted((a, b) => (a.name < b.name ? -1 : 1));
      open.push(qualifiedName(tag.prefix, tag.local));
      parts.push(
        `<${open.at(-1)}`,
        ...attributes.map(({ name, value }) => ` ${name}="${escaped(value)}"`),
        ">",
      );
    },
    endElement: () => void parts.push(`</${open.pop()}>`),
    text: (text) => void parts.push(open.length > 0 ? escaped(text) : ""),
    processingInstruction: (target, data) => void parts.push(`<?${target} ${data}?>`),
    startDocument: ({ xmlVersion }) => void (special = SPECIAL[xmlVersion]),
    doctype() {},
    comment() {},
    endDocument() {},
  };
}
