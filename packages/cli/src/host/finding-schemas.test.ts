import { existsSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { element, include, quietSuccess, schema, xsdbind } from "../testing/command.js";
import { contentsOf, workIn } from "../testing/scratch-folder.js";
import { download } from "./download.js";

const tree = (line) => xsdbind(`tree --output-dir out ${line} main.xsd`);
const output = () => Object.values(contentsOf("out")).join("");
const catalog = (entries) =>
  `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries}</catalog>`;

it("rewrites a location by regex, and traces it once", async () => {
  workIn({ "main.xsd": schema(include("old/a.xsd").repeat(2)), "new/a.xsd": schema(element("found")) });
  const { stderr } = await tree("--location-regex %old/(.+)%new/$1% --location-regex-trace");
  expect(stderr).toBe("location: 'old/a.xsd'\ntry: 'old/(.+)' : 'new/a.xsd' : +\n");
  expect(output()).toContain("parseFound");
});

describe("a relative location", () => {
  const found = () => /parse(Right|Wrong)\b/.exec(output())?.[1];
  const [right, wrong] = [schema(element("right")), schema(element("wrong"))];

  it.each([
    ['xml:base="x/"', "", "x/a.xsd"],
    ['xml:base="x/other.xsd"', 'xml:base="y/"', "x/y/a.xsd"],
    ['xml:base="x/y/"', 'xml:base=".."', "x/a.xsd"],
    ["", 'xml:base="x%20y/"', "x y/a.xsd"],
  ])("starts from the base in <schema %s><include %s>", async (outer, inner, path) => {
    const main = schema(`<xs:include ${inner} schemaLocation="a.xsd"/>`, outer);
    workIn({ "main.xsd": main, "a.xsd": wrong, "x/y/keep": "", [path]: right });
    expect(await tree("--clean")).toEqual(quietSuccess);
    expect(found()).toBe("Right");
  });

  it("goes from a remote base to the catalog, else to a neighbour", async () => {
    const entries = '<uri name="ftp://example.invalid/a.xsd" uri="b.xsd"/>';
    const main = schema(include("a.xsd"), 'xml:base="ftp://example.invalid/"');
    workIn({
      "main.xsd": main,
      "alone/main.xsd": main,
      "a.xsd": wrong,
      "b.xsd": right,
      "c.xml": catalog(entries),
    });
    expect(await tree("--catalog c.xml")).toEqual(quietSuccess);
    expect(found()).toBe("Right");
    expect(await tree("--clean")).toEqual(quietSuccess);
    expect(found()).toBe("Wrong");
    expect((await xsdbind("tree alone/main.xsd")).stderr).toContain(
      '"ftp://example.invalid/a.xsd" is not a local',
    );
  });

  it.each([[{ "a.xsd": right, "store/a.xsd": wrong }], [{ "store/a.xsd": right }]])(
    "is looked for beside a link, then beside its target (%#)",
    async (files) => {
      workIn({
        ...files,
        "store/main.xsd": schema(include("a.xsd")),
        "store/c.xml": catalog('<uri name="urn:a" uri="a.xsd"/>'),
        "by-catalog.xsd": schema(include("urn:a")),
      });
      symlinkSync("store/main.xsd", "main.xsd");
      symlinkSync("store/c.xml", "c.xml");
      expect(await tree("--clean")).toEqual(quietSuccess);
      expect(found()).toBe("Right");
      expect(await xsdbind("tree --clean --output-dir out --catalog c.xml by-catalog.xsd")).toEqual(
        quietSuccess,
      );
      expect(found()).toBe("Right");
    },
  );

  it("leaves a linked folder the way it came", async () => {
    workIn({
      "main.xsd": schema(include("lib/b.xsd")),
      "store/lib/b.xsd": schema(include("../a.xsd")),
      "a.xsd": right,
      "store/a.xsd": wrong,
    });
    symlinkSync("store/lib", "lib");
    expect(await tree("--clean")).toEqual(quietSuccess);
    expect(found()).toBe("Right");
  });

  it("of a hint starts from the document's base", async () => {
    const hint =
      'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="a.xsd"';
    workIn({
      "d.xml": `<r xml:base="x/" ${hint}/>`,
      "a.xsd": wrong,
      "x/a.xsd": schema('<xs:element name="r"/>'),
    });
    expect((await xsdbind("validate --follow-hints d.xml")).code).toBe(0);
  });
});

describe("a catalog", () => {
  it.each([
    '<system systemId="urn:x/v1/a.xsd" uri="lib/a.xsd"/>',
    '<uri name="urn:x/v1/a.xsd" uri="lib/a.xsd"/>',
    '<public publicId="urn:a" uri="lib/a.xsd"/>',
    '<uri name="urn:a" uri="lib/a.xsd"/>',
    '<rewriteURI uriStartString="urn:x/" rewritePrefix="no/"/><rewriteSystem systemIdStartString="urn:x/v1/" rewritePrefix="lib/"/>',
    '<systemSuffix systemIdSuffix="/a.xsd" uri="lib/a.xsd"/>',
    '<group xml:base="lib/"><uriSuffix uriSuffix="/a.xsd" uri="a.xsd"/></group>',
    '<nextCatalog catalog="catalog.xml"/><nextCatalog catalog="lib/next.xml"/>',
    '<delegatePublic publicIdStartString="urn:" catalog="lib/public.xml"/>',
    '<delegateURI uriStartString="urn:a" catalog="lib/next.xml"/><delegateURI uriStartString="urn:other" catalog="absent.xml"/>',
  ])("finds a schema by %s", async (entries) => {
    workIn({
      "main.xsd": schema('<xs:import namespace="urn:a" schemaLocation="urn:x/v1/a.xsd"/>'),
      "c#1/catalog.xml": catalog(entries),
      "c#1/lib/next.xml": catalog('<uri name="urn:a" uri="a.xsd"/>'),
      "c#1/lib/public.xml": catalog('<public publicId="urn:a" uri="a.xsd"/>'),
      "c#1/lib/a.xsd": schema(element("found"), 'targetNamespace="urn:a"'),
    });
    expect(await tree("--catalog c#1/catalog.xml")).toEqual(quietSuccess);
    expect(output()).toContain("foundElement");
  });

  const delegate = (prefix, file) => `<delegateSystem systemIdStartString="${prefix}" catalog="${file}"/>`;
  const next = '<nextCatalog catalog="wide.xml"/>';

  it.each([
    [
      "asks the delegate with the longest prefix first",
      delegate("urn:", "wide.xml") + delegate("urn:x/", "narrow.xml"),
      "narrow",
    ],
    ["goes on to the next delegate", delegate("urn:x/", "empty.xml") + delegate("urn:", "wide.xml"), "wide"],
    [
      "prefers its own entries to a delegate",
      delegate("urn:x/", "wide.xml") + '<uriSuffix uriSuffix="a.xsd" uri="narrow.xsd"/>',
      "narrow",
    ],
    ["ends a cycle of delegates", delegate("urn:x/", "c.xml") + delegate("urn:", "wide.xml"), "wide"],
    ["asks no chained catalog once it has delegated", delegate("urn:x/", "empty.xml") + next, undefined],
    ["asks a chained catalog if no delegate fits", delegate("urn:y/", "narrow.xml") + next, "wide"],
    [
      "prefers a system entry to a public one",
      '<public publicId="urn:x/a.xsd" uri="narrow.xsd"/>' + next,
      "wide",
    ],
    [
      "delegates only the kind that an entry is for",
      '<delegateURI uriStartString="urn:" catalog="empty.xml"/>' + next,
      "wide",
    ],
    [
      "asks a delegate only for that kind",
      '<delegateURI uriStartString="urn:" catalog="wide.xml"/>',
      undefined,
    ],
  ])("%s", async (_, entries, found) => {
    workIn({
      "main.xsd": schema(include("urn:x/a.xsd")),
      "c.xml": catalog(entries),
      "empty.xml": catalog(""),
      "wide.xml": catalog('<system systemId="urn:x/a.xsd" uri="wide.xsd"/>'),
      "narrow.xml": catalog('<system systemId="urn:x/a.xsd" uri="narrow.xsd"/>'),
      "wide.xsd": schema(element("wide")),
      "narrow.xsd": schema(element("narrow")),
    });
    const { stderr } = await tree("--catalog c.xml");
    expect(stderr).toMatch(found ? /^$/ : /"urn:x\/a.xsd" is not a local file/);
    expect(["wide", "narrow"].find((name) => existsSync(`out/${name}.ts`))).toBe(found);
  });

  it("unwraps a public identifier from its URN, and collapses its spaces", async () => {
    workIn({
      "main.xsd": schema(include("urn:publicid:-:A%2BB;C:Part+1:EN")),
      "c.xml": catalog('<public publicId="-//A+B::C//Part   1//EN" uri="a.xsd"/>'),
      "a.xsd": schema(element("found")),
    });
    expect(await tree("--catalog c.xml")).toEqual(quietSuccess);
    expect(output()).toContain("parseFound");
  });

  it("warns once of a delegate that is missing", async () => {
    workIn({
      "main.xsd": schema(include("a.xsd").repeat(2)),
      "a.xsd": schema(""),
      "c.xml": catalog(delegate("a", "absent.xml")),
    });
    expect(await tree("--catalog c.xml")).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^xsdbind: warning unreadable-catalog: .*absent.xml.*\n$/),
    });
  });

  it("has its faults reported at their place", async () => {
    workIn({ "main.xsd": schema(""), "c.xml": catalog('\n<uri name="a"/>') });
    expect((await tree("--catalog c.xml")).stderr).toMatch(
      /^c\.xml:2:1: error: .*<uri> lacks the attribute "uri"\n$/,
    );
  });
});

describe("--fetch", () => {
  /** Serves texts, redirects and handlers on the loopback interface. */
  async function serve(routes) {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      const route = routes[request.url];
      if (typeof route === "function") route(response);
      else if (route?.to) response.writeHead(302, { location: route.to }).end();
      else response.writeHead(route ? 200 : 404).end(route);
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void server.close().closeAllConnections());
    const { port } = server.address();
    return { origin: `http://127.0.0.1:${port}`, folder: `vendor/127.0.0.1_${port}`, requests };
  }

  it("downloads once, and follows references from where a redirect led", async () => {
    const { origin, folder, requests } = await serve({
      "/latest.xsd": { to: "/v2/a.xsd" },
      "/v2/a.xsd": schema(include("b.xsd") + include("..%2F..%2Fget?c")),
      "/v2/b.xsd": schema(element("second")),
      "/v2/..%2F..%2Fget?c": schema(element("third")),
    });
    workIn({ "main.xsd": schema(include(`${origin}/latest.xsd`)) });
    expect((await xsdbind("tree main.xsd")).stderr).toContain("--fetch");
    expect((await tree("--check --fetch vendor")).stderr).toContain("downloads nothing");
    expect(requests).toEqual([]);
    expect(await tree("--fetch vendor")).toEqual(quietSuccess);
    expect(output()).toMatch(/parseSecond/);
    expect(output()).toMatch(/parseThird/);
    expect(Object.keys(contentsOf(folder)).toSorted()).toEqual([
      "latest.xsd.redirect",
      "v2",
      expect.stringMatching(/^v2\/\w+~\w{8}\.xsd$/),
      "v2/a.xsd",
      "v2/b.xsd",
    ]);
    expect(await tree("--check --fetch vendor")).toEqual(quietSuccess);
    expect(await tree("--fetch vendor")).toEqual(quietSuccess);
    expect(requests).toHaveLength(4);
  });

  it.each([
    [undefined, "the server answers 404"],
    ["<html/>", "expected an XML Schema"],
    [{ to: "/a.xsd" }, "redirected too often"],
    [{ to: "data:,text" }, "expected http or https"],
  ])("keeps nothing of the answer %j", async (route, reason) => {
    const { origin } = await serve({ "/a.xsd": route });
    workIn({ "main.xsd": schema(include(`${origin}/a.xsd`)) });
    expect((await tree("--fetch vendor")).stderr).toMatch(
      new RegExp(`^main.xsd:1:\\d+: error: cannot download .*${reason}.*\n$`),
    );
    expect(existsSync("vendor")).toBe(false);
  });

  it("lets no download refer to a local file", async () => {
    const routes = {};
    const { origin } = await serve(routes);
    workIn({ "main.xsd": schema(include(`${origin}/a.xsd`)), "local.xsd": schema("") });
    routes["/a.xsd"] = schema(include(`file://${process.cwd()}/local.xsd`));
    expect(await tree("--fetch vendor")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("may not refer to a local file"),
    });
  });

  it.each([
    ["utf-8", Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?>'), "utf8"],
    ['"ISO-8859-1"', Buffer.from(""), "latin1"],
    ["iso-8859-1", Buffer.from("\uFEFF"), "utf8"],
    ["binary", Buffer.from(""), "utf8"],
  ])("keeps a schema served as %s so that it reads right", async (charset, start, encoding) => {
    const body = Buffer.concat([start, Buffer.from(schema(element("café")), encoding)]);
    const { origin } = await serve({
      "/a.xsd": { to: "/\xc3\xa9.xsd" },
      "/%C3%A9.xsd": (response) =>
        response.writeHead(200, { "content-type": `text/xml; Charset=${charset}` }).end(body),
    });
    workIn({ "main.xsd": schema(include(`${origin}/a.xsd`)) });
    expect(await tree("--fetch vendor")).toEqual(quietSuccess);
    expect(output()).toContain('"café"');
  });

  it("keeps no query of a redirect, and still tells the schemas apart", async () => {
    const { origin, requests } = await serve({
      "/a.xsd": { to: "/v2/get?SECRET1" },
      "/b.xsd": { to: "/v2/get?SECRET2" },
      "/also-a.xsd": { to: "/v2/get?SECRET1" },
      "/v2/get?SECRET1": schema(include("c.xsd") + element("first")),
      "/v2/get?SECRET2": schema(element("second")),
      "/v2/c.xsd": schema(element("third")),
    });
    workIn({
      "main.xsd": schema(["a", "b", "also-a"].map((name) => include(`${origin}/${name}.xsd`)).join("")),
    });
    expect(await tree("--fetch vendor")).toEqual(quietSuccess);
    for (const name of ["First", "Second", "Third"]) expect(output()).toContain(`parse${name}`);
    expect(JSON.stringify(contentsOf("."))).not.toContain("SECRET");
    expect(await tree("--check --fetch vendor")).toEqual(quietSuccess);
    expect(requests).toHaveLength(7);
  });

  it("says that it uses no proxy, where one is set", async () => {
    const { origin } = await serve({});
    vi.stubEnv("HTTPS_PROXY", origin);
    onTestFinished(() => void vi.unstubAllEnvs());
    await expect(download(`${origin}/a.xsd`)).rejects.toThrow(
      "no proxy is used, although HTTPS_PROXY is set",
    );
  });

  it("bounds size and time", async () => {
    const { origin } = await serve({ "/big": "x".repeat(11), "/endless": (response) => response.write("x") });
    const limits = { bytes: 10, milliseconds: 60_000, redirects: 0 };
    await expect(download(`${origin}/big`, limits)).rejects.toThrow("larger than 10 bytes");
    await expect(download(`${origin}/endless`, { ...limits, milliseconds: 50 })).rejects.toThrow(
      "longer than 0.05 s",
    );
  });
});
