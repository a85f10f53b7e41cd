import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bind, repositoryRoot, schema } from "./testing/bind.js";

const { parseProject, serializeProject } = await bind(
  schema(`
  <xs:element name="project"><xs:complexType><xs:all>
    <xs:element name="version" type="xs:string"/>
    <xs:element name="about" minOccurs="0"><xs:complexType mixed="true"/></xs:element>
    <xs:element name="parts" minOccurs="0"><xs:complexType><xs:sequence>
      <xs:element name="part" minOccurs="0" maxOccurs="unbounded"><xs:complexType>
        <xs:sequence><xs:element name="tag" type="xs:token" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
        <xs:attribute name="id"/><xs:attribute name="scope"/>
      </xs:complexType></xs:element>
      <xs:any namespace="##other" processContents="skip" minOccurs="0"/>
    </xs:sequence></xs:complexType></xs:element>
  </xs:all></xs:complexType></xs:element>`),
);

const keep = { comments: "keep", whitespace: "keep" } as const;
const text = `<?xml version="1.0" encoding="UTF-8"?>

<!-- licence -->
<!DOCTYPE project>
<?editor tabs?>
<project>
\t<parts>
\t\t<!-- the first -->
\t\t<part scope="test" id="a"><tag>x</tag></part>

\t\t<!-- the second -->
\t\t<part id="b"/>
\t\t<!-- foreign -->
\t\t<x xmlns="urn:x"> <!-- inside --> </x>
\t\t<!-- last -->
\t</parts>
\t<about>one <!-- aside --> two</about>
\t<version>1.<!-- minor -->0</version>
</project>
<!-- end -->
`;

test.each([
  ["LF", text],
  ["CR LF", text.replaceAll("\n", "\r\n")],
])("a document with %s line ends comes back to the character", (_, original) => {
  for (const tokenizer of ["scanner", "saxes"]) {
    const project = parseProject(original, { ...keep, tokenizer });
    expect(project.version).toBe("1.0");
    expect(serializeProject(project)).toBe(original);
  }
});

test("a removed element takes its comment along, and a new one is indented like its siblings", () => {
  const project = parseProject(text, keep);
  project.parts.part.shift();
  project.parts.part.push({ id: "c", tag: ["y"] });
  project.parts.part[0].tag.push("z");
  expect(serializeProject(project)).toContain(`\t<parts>

\t\t<!-- the second -->
\t\t<part id="b">
\t\t\t<tag>z</tag>
\t\t</part>
\t\t<part id="c">
\t\t\t<tag>y</tag>
\t\t</part>
\t\t<!-- foreign -->`);
});

test("comments alone are kept on lines of their own", () => {
  const project = parseProject("<!--a--><project><!--b--><version>1</version><!--c--></project><!--d-->", {
    comments: "keep",
  });
  expect(serializeProject(project, { declaration: false })).toBe(
    "<!--a-->\n<project>\n  <!--b-->\n  <version>1</version> <!--c-->\n</project>\n<!--d-->\n",
  );
});

test("by default neither is kept", () => {
  expect(serializeProject(parseProject(text))).not.toMatch(/licence|first|aside|minor|\t/);
});

const maven = `${repositoryRoot}../shared/corpus/maven-pom`;

test.skipIf(!existsSync(maven))("a changed version is all that changes inside a real POM", async () => {
  const bound = await bind([`${maven}/schemas/maven-4.0.0.xsd`]);
  // A start tag on several lines is joined, and an empty element has one form.
  const body = (xml) =>
    xml
      .replace(/^[^]*?<project\b[^>]*>/, "")
      .replace(/<([\w.-]+)([^<>]*?)(?: ?\/>|><\/\1>)/g, "<$1$2/>")
      .split("\n");
  for (const name of readdirSync(`${maven}/samples`)) {
    const original = readFileSync(`${maven}/samples/${name}`, "utf8");
    const project = bound.parseProject(original, keep);
    project.artifactId = "renamed";
    const [before, after] = [body(original), body(bound.serializeProject(project))];
    expect(after.filter((line) => !before.includes(line)).map((line) => line.trim())).toEqual([
      "<artifactId>renamed</artifactId>",
    ]);
    expect(after).toHaveLength(before.length);
  }
});
