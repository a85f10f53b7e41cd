import { writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { SHOP } from "../../../frontend/src/testing/wsdl.js";
import { element, quietSuccess, schema, xsdbind } from "../testing/command.js";
import { workIn } from "../testing/scratch-folder.js";

const envelope = (body, header = "") =>
  `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/" xmlns="urn:shop">${header && `<s:Header>${header}</s:Header>`}\n<s:Body>${body}</s:Body></s:Envelope>`;
const TOTAL = "<total><price>1.50</price><price>2</price></total>";
const FAULT =
  '<s:Fault xmlns=""><faultcode>s:Client</faultcode><faultstring>Sold out</faultstring></s:Fault>';

function run(line, document = "") {
  workIn({ "shop.wsdl": SHOP, "a.xsd": schema(element("a")), "in.xml": document });
  return xsdbind(`${line} --schema shop.wsdl`);
}

describe("sample --operation", () => {
  it("prints a request with its headers", async () => {
    const { stdout, ...rest } = await run("sample --operation Total");
    expect(rest).toEqual({ code: 0, stderr: "" });
    expect(stdout).toMatch(
      /<soap:Header>\s+<(\w+:)?session [^]*<soap:Body>\s+<(\w+:)?total [^]*<\/soap:Envelope>\n$/,
    );
  });

  it("prints the argument of the method as a literal", async () => {
    expect((await run("sample --operation add --to ts")).stdout).toBe("{ a: 1, b: 1 }\n");
  });

  it.for(["total", "compare", "add"])(
    "prints JSON that convert turns into the same XML: %s",
    async (name) => {
      const { stdout } = await run(`sample --operation ${name}`);
      writeFileSync(
        "in.json",
        (await xsdbind(`sample --schema shop.wsdl --operation ${name} --to json`)).stdout,
      );
      expect(await xsdbind("convert --schema shop.wsdl --to xml in.json")).toEqual({
        ...quietSuccess,
        stdout,
      });
    },
  );

  it.for([
    ["sample --operation totl", "did you mean 'Total'?"],
    ["sample", "expected --operation for a request, such as Total, Pay, Compare, add"],
    ["sample --operation add --root pay", "expected one --operation or one --root"],
  ])("refuses '%s'", async ([line, message]) => {
    expect(await run(line)).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(message!) });
  });
});

describe("validate", () => {
  it.for([
    envelope(TOTAL),
    envelope("<totalResponse><sum>1</sum></totalResponse>"),
    envelope(`${TOTAL}<pay/>`),
    envelope(""),
    envelope('<t:add xmlns:t="urn:till" xmlns=""><a>1</a><b>2</b></t:add>'),
    '<pay xmlns="urn:shop"/>',
  ])("finds out what a document is (%#)", async (document) => {
    expect(await run("validate in.xml", document)).toEqual(quietSuccess);
  });

  it.for([
    ["", envelope("<total><price>x</price></total>"), /^in.xml:2:16: error: element <price>: found "x"/],
    ["", envelope(TOTAL, "<session/>"), /expected <user>/],
    ["", envelope("<totl/>"), /found <totl> .*did you mean <total>\?/],
    [" --operation pay", envelope(TOTAL), /found <total> .*expected the message of an operation/],
  ])("is strict about a message (%#)", async ([options, document, message]) => {
    const { code, stderr } = await run(`validate in.xml${options}`, document);
    expect([code, stderr]).toEqual([1, expect.stringMatching(message!)]);
  });

  it("accepts a fault, and says that it is one", async () => {
    const stderr = "xsdbind: note: 'in.xml' is a SOAP fault with the code Client: Sold out\n";
    expect(await run("validate in.xml", envelope(FAULT))).toEqual({ ...quietSuccess, stderr });
  });

  it("asks for the WSDL if it has only a schema", async () => {
    await run("validate in.xml", envelope(TOTAL));
    expect((await xsdbind("validate --schema a.xsd in.xml")).stderr).toContain(
      "this is a SOAP message; name the WSDL",
    );
  });
});

it("converts a message to JSON and back, with the headers that are not declared", async () => {
  const headers = '<session><user>ada</user></session><trace xmlns="urn:log" id="7">on</trace>';
  const { stdout } = await run("convert --to json in.xml", envelope(TOTAL, headers));
  expect(JSON.parse(stdout)).toMatchObject({
    binding: "Shop",
    operation: "total",
    direction: "request",
    headers: { sessionHeader: { user: "ada" }, $any: [{ name: "trace" }] },
    body: { price: ["1.50", "2"] },
  });
  writeFileSync("in.json", stdout);
  expect((await xsdbind("convert --schema shop.wsdl --to xml in.json")).stdout).toMatch(
    /<trace [^>]*id="7">on<[^]*>1\.50</,
  );
});

it("queries a whole envelope", async () => {
  const line = "query --namespace x=urn:shop sum(/s:Envelope/s:Body//x:price) in.xml";
  expect(await run(line, envelope(TOTAL))).toEqual({ ...quietSuccess, stdout: "3.5\n" });
});
