import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { loadSchema } from "../api.js";

const URL = "https://schemas.invalid/codes.xsd";
const schema = (namespace, body) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:c="urn:c" targetNamespace="${namespace}">${body}</xs:schema>`;
const codes = schema("urn:c", `<xs:simpleType name="Code"><xs:restriction base="xs:token"/></xs:simpleType>`);
const user = (name) =>
  schema(
    `urn:${name}`,
    `<xs:import namespace="urn:c" schemaLocation="${URL}"/><xs:element name="${name}" type="c:Code"/>`,
  );

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "xsdbind-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (...names) => names.map((name) => join(folder, name));
}

test("an import by URL takes a schema of its namespace that is loaded later", async () => {
  const paths = folderOf({ "a.xsd": user("a"), "b.xsd": user("b"), "c.xsd": codes });
  const warnings: string[] = [];
  const loaded = await loadSchema(paths("a.xsd", "b.xsd", "c.xsd"), {
    onWarning: ({ id }) => void warnings.push(id),
  });
  expect(loaded.parseA('<a xmlns="urn:a"> x </a>')).toBe("x");
  expect(warnings).toEqual(["skipped-schema"]);
});

test("a URL is reported once, with an option that names a local file and works", async () => {
  const paths = folderOf({
    "a.xsd": user("a"),
    "b.xsd": user("b"),
    "codes.xsd": user("z"),
    "lib/c.xsd": codes,
  });
  const error = await loadSchema(paths("a.xsd", "b.xsd")).catch((thrown) => thrown);
  expect(error.diagnostics).toHaveLength(1);
  const [, from, to] = /--location-map '?(\S+)=(.+lib\/c\.xsd)/.exec(error.diagnostics[0].message)!;
  expect(await loadSchema(paths("a.xsd"), { locationMap: { [from]: to } })).toHaveProperty("parseA");
});

test("a local copy is suggested for a schema in memory too", async () => {
  const [main, copy] = folderOf({ "c.xsd": codes })("a.xsd", "c.xsd");
  const error = await loadSchema(main, { sources: { [main]: user("a") } }).catch((thrown) => thrown);
  expect(error.diagnostics[0].message).toContain(`${basename(copy)}" may be a copy`);
});
