// Reads kept pieces of a document's text. Each must be just what it stands for: a run, a tag or a declaration. The
// writer checks besides that it means what the model says.
import {
  DECLARATION,
  type DocumentSpelling,
  isName,
  Meanings,
  spaceInEndTag,
  type Spelling,
  splitTag,
} from "@xsdbind/xml";
import type { Fields } from "../../core/model/fields.js";
import { type JsonConversion, partReader } from "./json-conversion.js";
import { type EveryPart, present } from "./present.js";

/** What an entity stands for is only known when the document is written. */
const meanings = (): Meanings => new Meanings("1.0", () => "");

export function readSpelling(
  conversion: JsonConversion,
  json: unknown,
  doctype: string | undefined,
  path: string,
): Spelling {
  const read = pieceReader(
    conversion,
    conversion.record(json, path, ["before", "startTag", "inside", "endTag"]),
    path,
  );
  const isStartTag = (tag: string): boolean =>
    splitTag(tag)?.attributes.every(
      ({ name, literal }) => isName(name) && meanings().ofValue(literal.slice(1, -1)) !== undefined,
    ) ?? false;
  const parts: EveryPart<Spelling> = {
    before: read("before", RUN, (run) => isRun(doctype === undefined ? run : run.replace(doctype, ""))),
    startTag: read("startTag", "one start tag", isStartTag),
    inside: read("inside", RUN, isRun),
    endTag: read("endTag", "one end tag", (tag) => spaceInEndTag(tag) !== undefined),
  };
  return present(parts) ?? {};
}

export function readDocumentSpelling(
  conversion: JsonConversion,
  json: unknown,
  xmlVersion: "1.1" | undefined,
  standalone: boolean | undefined,
  path: string,
): DocumentSpelling {
  const read = pieceReader(
    conversion,
    conversion.record(json, path, ["declaration", "byteOrderMark", "epilog"]),
    path,
  );
  const agrees = (declaration: string): boolean => {
    const [whole = "", , version, , , alone] = DECLARATION.exec(declaration) ?? [];
    return (
      whole === declaration &&
      (version === "1.1") === (xmlVersion === "1.1") &&
      (alone && alone === "yes") === standalone
    );
  };
  return {
    declaration: read("declaration", "an XML declaration that agrees with the document", agrees) ?? "",
    ...present({
      byteOrderMark: read("byteOrderMark", "the name of a Unicode encoding", (name) =>
        /^UTF-(8|16[BL]E)$/.test(name),
      ),
      epilog: read("epilog", RUN, isRun),
    }),
  };
}

const RUN = "only text, comments and processing instructions";

function isRun(run: string): boolean {
  return meanings().ofRun(run) !== undefined;
}

type PieceReader = (key: string, expected: string, accepts: (piece: string) => boolean) => string | undefined;

function pieceReader(conversion: JsonConversion, record: Fields, path: string): PieceReader {
  const read = partReader(record, path);
  return (key, expected, accepts) =>
    read(key, (piece, at) =>
      typeof piece === "string" && accepts(piece) ? piece : conversion.refuse(piece, expected, at),
    );
}
