import { describe, expect, it } from "vitest";
import { run } from "../run.js";
import { quietSuccess, schema, xsdbind } from "../testing/command.js";
import { workIn } from "../testing/scratch-folder.js";

const list = (content: string, attributes = "") => `<list xmlns="urn:l"${attributes}>${content}</list>`;
const hinted = (location: string) =>
  list(
    "<n>1</n>",
    ` xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:l ${location}"`,
  );
const files = {
  "l.xsd": schema(
    '<xs:element name="list"><xs:complexType><xs:sequence><xs:element name="n" type="xs:int" maxOccurs="9"/></xs:sequence><xs:attribute name="title"/></xs:complexType></xs:element><xs:element name="word" type="xs:string"/>',
    'targetNamespace="urn:l" xmlns:l="urn:l" elementFormDefault="qualified"',
  ),
  "good.xml": list("<n>1</n><n>02</n>", ' xmlns:own="urn:l"'),
  "bad.xml": list("\n<n>x</n>\n<n>y</n>"),
  "extra.xml": list("<n>1</n><other/>"),
  "word.xml": '<word xmlns="urn:l">hello</word>',
  "in/local.xml": hinted("../l.xsd"),
  "in/remote.xml": hinted("urn:example:l.xsd"),
};

async function piped(line: string, stdin: Iterable<string | Uint8Array>, isTTY = false) {
  const result = { stdout: "", stderr: "" };
  const code = await run(line.split(" "), {
    stdin,
    stdout: { write: (text) => (result.stdout += text) },
    stderr: { write: (text) => (result.stderr += text), isTTY },
  });
  return { code, ...result };
}

describe("validate", () => {
  it("is quiet about valid documents", async () => {
    workIn(files);
    expect(await xsdbind("validate --schema l.xsd good.xml word.xml")).toEqual(quietSuccess);
  });

  it("reports every issue of every file, past one that is missing", async () => {
    workIn(files);
    const { code, stderr } = await xsdbind("validate --schema l.xsd gone.xml bad.xml good.xml");
    expect(code).toBe(1);
    expect(stderr).toMatch(
      /^xsdbind: error: cannot read 'gone.xml': no such.*\nbad.xml:2:\d+: error: .*"x".*\nbad.xml:3:\d+: error: .*"y".*\n$/,
    );
  });

  it("suggests the alias that reads a document in no namespace", async () => {
    workIn({ ...files, "bare.xml": "<list><n>1</n></list>" });
    expect((await xsdbind("validate --schema l.xsd bare.xml")).stderr).toContain(
      "--namespace-alias '=urn:l'",
    );
    expect(await xsdbind("validate --schema l.xsd --namespace-alias =urn:l bare.xml")).toEqual(quietSuccess);
    const aliased = "--schema l.xsd --namespace-alias =urn:l";
    expect(JSON.parse((await xsdbind(`convert ${aliased} --to json bare.xml`)).stdout)).toMatchObject({
      value: { n: [1] },
    });
    expect((await xsdbind(`query ${aliased} count(//n) bare.xml`)).stdout).toBe("1\n");
  });

  it("names the element or attribute of a bad value, in each document that a pattern matches", async () => {
    workIn({
      "a.xsd": schema(
        '<xs:element name="a"><xs:complexType><xs:attribute name="t" type="xs:int"/></xs:complexType></xs:element><xs:element name="b" type="xs:int"/>',
      ),
      "1.xml": '<a t="x"/>',
      "2.xml": "<b>y</b>",
    });
    expect((await xsdbind("validate --schema *.xsd *.xml")).stderr).toMatch(
      /^1.xml:1:4: error: attribute 't': found "x".*\n2.xml:1:\d+: error: element <b>: found "y".*\n$/,
    );
  });

  it("reports in JSON", async () => {
    workIn(files);
    const { stdout } = await xsdbind("validate --schema l.xsd --format json good.xml bad.xml");
    expect(JSON.parse(stdout)).toMatchObject([
      { file: "good.xml", valid: true, issues: [] },
      { file: "bad.xml", valid: false, issues: [{ line: 2 }, { line: 3 }] },
    ]);
  });

  it("leaves an endless input at the limit", async () => {
    workIn(files);
    function* endless() {
      yield '<list xmlns="urn:l">';
      for (;;) yield "<n>x</n>";
    }
    const { stderr } = await piped("validate --schema l.xsd --max-issues 2 -", endless());
    expect(stderr).toMatch(/^(<stdin>:1:\d+: error: .*\n){2}<stdin>: note: stopped after error 2/);
  });

  it("shows the line and a caret on a terminal", async () => {
    workIn(files);
    const { stderr } = await piped("validate --schema l.xsd -", [files["bad.xml"]], true);
    expect(stderr).toMatch(/\n {2}<n>x<\/n>\n +\^\n/);
  });

  it("only warns of what --unknown tolerates", async () => {
    workIn(files);
    expect(await xsdbind("validate --schema l.xsd --unknown skip extra.xml")).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^extra.xml:1:\d+: warning: .*other/),
    });
  });

  it("reads the encoding that it is told", async () => {
    workIn(files);
    const bytes = [Buffer.from(list("<n>1</n>", ' title="é"'), "latin1")];
    expect((await piped("validate --schema l.xsd -", bytes)).code).toBe(1);
    expect(await piped("validate --schema l.xsd --encoding iso-8859-1 -", bytes)).toEqual(quietSuccess);
  });

  it("follows hints only to local files, and never over a named schema", async () => {
    workIn(files);
    expect(await xsdbind("validate --follow-hints in/local.xml")).toEqual(quietSuccess);
    expect(await piped("validate --follow-hints -", hinted("l.xsd").split(""))).toEqual(quietSuccess);
    expect(await xsdbind("validate --follow-hints in/remote.xml")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("the hint 'urn:example:l.xsd' names no local file"),
    });
    expect(
      await xsdbind("validate --follow-hints --location-map urn:example:l.xsd=l.xsd in/remote.xml"),
    ).toEqual(quietSuccess);
    expect(await xsdbind("validate --follow-hints --schema l.xsd in/remote.xml")).toEqual(quietSuccess);
  });
});

it("converts to JSON and back", async () => {
  workIn(files);
  const json = await xsdbind("convert --schema l.xsd --to json good.xml");
  expect(json.stdout.replace(/\s/g, "")).toContain('"n":[1,2]');
  const xml = await piped("convert --schema l.xsd --to xml -", [json.stdout]);
  expect(xml.stdout).toMatch(/n>1<.*\n.*n>2</);
  expect(await piped("validate --schema l.xsd -", [xml.stdout])).toEqual(quietSuccess);
});

it.each([
  ["//l:n good.xml", "1\n2\n"],
  ["sum(//own:n) good.xml", "3\n"],
  ["--namespace x=urn:l /x:list good.xml", '{"n":[1,2]}\n'],
  ["/l:word word.xml", "hello\n"],
  ["//l:none good.xml", ""],
])("answers the query %s", async (words, stdout) => {
  workIn(files);
  expect(await xsdbind(`query --schema l.xsd ${words}`)).toEqual({ ...quietSuccess, stdout });
});

it.each([
  ["/list/n[1] good.xml", "", "'/l:list/l:n[1]'"],
  ["count(//l:list/child::n) good.xml", "0\n", "'count(//l:list/child::l:n)'"],
  ["//n[.='n'] good.xml", "", `"//l:n[.='n']"`],
  ["--namespace l=urn:other /word word.xml", "", "--namespace ns1=urn:l '/ns1:word'"],
])("says which prefix the query %s lacks", async (words, stdout, advice) => {
  workIn(files);
  const stderr = `xsdbind: note: a name without a prefix is in no namespace; try ${advice}\n`;
  expect(await xsdbind(`query --schema l.xsd ${words}`)).toEqual({ code: 0, stdout, stderr });
});

it.each([
  ["validate in/local.xml", "no schema given"],
  ["validate --schema l.xsd", "no document given"],
  ["validate --schema l.xsd -", "there is no standard input"],
  ["validate --schema l.xsd - -", "only once"],
  ["validate --schema gone.xsd good.xml", "no such file"],
  ["validate --schema l.xsd --output-dir x good.xml", "is for the command 'tree' or 'parser'"],
  ["convert --schema l.xsd good.xml", "expected --to json or --to xml"],
  ["convert --schema l.xsd --to json bad.xml", "bad.xml:2:"],
  ["convert --schema l.xsd --to xml good.xml", "cannot read 'good.xml' as JSON"],
  ["query --schema l.xsd //z:n good.xml", 'unbound prefix "z"'],
])("refuses '%s'", async (line, message) => {
  workIn(files);
  expect(await xsdbind(line)).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(message) });
});
