import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { describe, expect, it, onTestFinished } from "vitest";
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
    '<delegatePublic publicIdStartString="urn:" catalog="lib/next.xml"/>',
    '<delegateURI uriStartString="urn:a" catalog="lib/next.xml"/><delegateURI uriStartString="urn:other" catalog="absent.xml"/>',
  ])("finds a schema by %s", async (entries) => {
    workIn({
      "main.xsd": schema('<xs:import namespace="urn:a" schemaLocation="urn:x/v1/a.xsd"/>'),
      "c#1/catalog.xml": catalog(entries),
      "c#1/lib/next.xml": catalog('<uri name="urn:a" uri="a.xsd"/>'),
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

  it("bounds size and time", async () => {
    const { origin } = await serve({ "/big": "x".repeat(11), "/endless": (response) => response.write("x") });
    const limits = { bytes: 10, milliseconds: 60_000, redirects: 0 };
    await expect(download(`${origin}/big`, limits)).rejects.toThrow("larger than 10 bytes");
    await expect(download(`${origin}/endless`, { ...limits, milliseconds: 50 })).rejects.toThrow(
      "longer than 0.05 s",
    );
  });
});
