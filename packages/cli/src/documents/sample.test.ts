import { writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { schema, xsdbind } from "../testing/command.js";
import { workIn } from "../testing/scratch-folder.js";

const holder = (name: string, content: string) =>
  `<xs:element name="${name}"><xs:complexType><xs:sequence>${content}</xs:sequence></xs:complexType></xs:element>`;
const files = {
  "a.xsd": schema(
    holder(
      "order",
      '<xs:element name="count" type="xs:long"/><xs:element name="day" type="xs:date" minOccurs="0"/>',
    ) + holder("loop", '<xs:element ref="loop"/>'),
  ),
};

it("prints a sample, and names the other roots on standard error", async () => {
  workIn(files);
  expect(await xsdbind("sample --schema a.xsd")).toEqual({
    code: 0,
    stdout: '<?xml version="1.0" encoding="UTF-8"?>\n<order>\n  <count>1</count>\n</order>\n',
    stderr: "xsdbind: note: --root chooses another root, such as loop\n",
  });
});

it("prints a literal, and JSON that convert turns into the same XML", async () => {
  workIn(files);
  const printed = async (options: string) =>
    (await xsdbind(`sample --schema a.xsd --root order --optional ${options}`)).stdout;
  expect(await printed("--to ts")).toBe('{ count: 1n, day: "2025-01-15" }\n');
  writeFileSync("a.json", await printed("--seed 3 --to json"));
  expect((await xsdbind("convert --schema a.xsd --to xml a.json")).stdout).toBe(await printed("--seed 3"));
});

it.for([
  [
    "sample --schema a.xsd --root loop",
    "/loop/loop: found no valid sample: its anonymous type requires itself",
  ],
  ["sample --schema a.xsd --root ordre", "did you mean 'order'?"],
  ["sample a.xsd", "a schema is named with --schema"],
  ["sample", "no schema given"],
  ["convert --schema a.xsd --to ts a.xml", "expected --to json or --to xml"],
])("refuses '%s', and prints nothing", async ([line, message]) => {
  workIn(files);
  expect(await xsdbind(line!)).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(message!) });
});
