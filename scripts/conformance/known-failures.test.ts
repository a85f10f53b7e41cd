import { expect, it } from "vitest";
import { complaintsAbout, parseList, printList, updateList } from "./known-failures.js";

const known = parseList("# Disputed,\n# twice.\nschema a/1\nschema a/2\nschema b/1\n\ndocument a/3 x.xml\n");
const failures = [
  { check: "schema", group: "a/1", fault: "accepted" },
  { check: "document", group: "a/3", file: "x.xml", fault: "refused" },
  { check: "schema", group: "a/4", fault: "accepted" },
] as const;

it("complains of new failures, missing reasons and stale entries within the pattern", () => {
  expect(complaintsAbout(known, failures, /^a/)).toEqual([
    "new failure: schema a/4: accepted",
    "no reason: document a/3 x.xml: refused",
    "stale: schema a/2",
  ]);
});

it("keeps reasons and the entries outside the pattern when it updates", () => {
  expect(printList(updateList(known, failures, /^a/))).toBe(
    "# Disputed,\n# twice.\nschema a/1\nschema b/1\n\ndocument a/3 x.xml\nschema a/4\n",
  );
});
