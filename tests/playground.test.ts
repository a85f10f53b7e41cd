import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { SHOP } from "../packages/frontend/src/testing/wsdl.js";
import { buildPage } from "../playground/build.js";
import { chromiumPath, launchChromium } from "./testing/browser.js";

const schema = (content: string) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${content}</xs:schema>`;

describe.skipIf(chromiumPath === undefined)("the playground", () => {
  let folder: string;
  let browser: Browser;
  let page: Page;
  let surprises: string[];

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "playground-"));
    writeFileSync(join(folder, "index.html"), await buildPage());
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });
  beforeEach(async () => {
    const url = pathToFileURL(join(folder, "index.html")).href;
    surprises = [];
    page = await browser.newPage();
    page.on("pageerror", (error) => surprises.push(error.message));
    page.on("console", (message) => message.type() === "error" && surprises.push(message.text()));
    page.on("request", (request) => request.url() !== url && surprises.push(request.url()));
    await page.goto(url);
    await textOf("#document-report").toBe("Valid.");
  });
  afterEach(async () => {
    await page.close();
    expect(surprises).toEqual([]);
  });

  const textOf = (selector: string) => expect.poll(() => page.textContent(selector), { timeout: 15_000 });

  it("opens with a typed value and a diagram, and fits a phone", async () => {
    await textOf("#value").toMatch(/Book \{[^]*price: Decimal\("9\.50?"\)[^]*born: XsDate\("1797-08-30"\)/);
    expect(await page.locator("svg .title").allTextContents()).toEqual([
      "<elements>",
      "Library",
      "Item",
      "Person",
      "Status",
      "Book",
      "Recording",
    ]);
    expect(await page.locator("svg .derives").count()).toBe(2);
    expect(await page.locator("svg .contains").count()).toBe(4);
    await textOf("#types").toContain('"available""lent""lost"');
    await page.setViewportSize({ width: 360, height: 740 });
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  });

  it("switches between the generators from the keyboard", async () => {
    await page.getByLabel("Diagram", { exact: true }).press("ArrowRight");
    await page.getByLabel("Generated file").selectOption("library.ts");
    await textOf("#types").toContain("class Book extends Item");
    await page.getByLabel("Tree code").press("ArrowRight");
    await textOf("#types-note").toBe("xsdbind parser library.xsd common.xsd");
    await textOf("#generated-file").toContain("pskel");
  });

  it("makes a sample, with and without what is optional", async () => {
    const editor = page.getByLabel("XML document");
    await editor.fill("");
    await page.click("#sample");
    const minimal = await editor.inputValue();
    expect(minimal).toMatch(/<library /);
    await page.getByLabel("With optional").check();
    await page.click("#sample");
    expect((await editor.inputValue()).length).toBeGreaterThan(minimal.length);
    await textOf("#document-report").toBe("Valid.");
  });

  it("opens a WSDL of any name, and makes and reads a request", async () => {
    await page.setInputFiles("#picker", {
      name: "service.xml",
      mimeType: "text/xml",
      buffer: Buffer.from(SHOP),
    });
    await page.getByLabel("Root of the sample").selectOption("add() of TillBinding");
    await page.click("#sample");
    expect(await page.getByLabel("XML document").inputValue()).toContain("<soap:Envelope");
    await textOf("#value").toMatch(/body: Add \{\s*a: 1/);
  });

  it("zooms, moves and fits the diagram", async () => {
    const box = async () => (await page.locator("#types svg").boundingBox())!;
    const panel = (await page.locator("#types").boundingBox())!;
    const fitted = await box();
    expect(fitted.width).toBeLessThan(panel.width);
    expect(fitted.height).toBeLessThan(panel.height);
    await page.getByLabel("Zoom in").click();
    const zoomed = await box();
    expect(zoomed.width).toBeCloseTo(fitted.width * 1.4, 0);
    await page.mouse.move(panel.x + 100, panel.y + 100);
    await page.mouse.down();
    await page.mouse.move(panel.x + 130, panel.y + 80);
    await page.mouse.up();
    expect((await box()).x).toBeCloseTo(zoomed.x + 30, 0);
    await page.mouse.wheel(0, 100);
    await expect.poll(async () => (await box()).width).toBeLessThan(zoomed.width);
    await page.click("#zoom-fit");
    expect(await box()).toEqual(fitted);
  });

  it("keeps a zoomed diagram in its place when the code was scrolled", async () => {
    await page.getByLabel("Zoom in").click({ clickCount: 3 });
    const zoomed = await page.locator("#types svg").boundingBox();
    await page.getByLabel("Diagram", { exact: true }).press("ArrowRight");
    await page.getByLabel("Generated file").selectOption("library.ts");
    await page.locator("#types").evaluate((frame) => frame.scrollTo(0, 100));
    await page.getByLabel("Tree code").press("ArrowLeft");
    expect(await page.locator("#types svg").boundingBox()).toEqual(zoomed);
  });

  it("marks an issue at its line, and leads there", async () => {
    const editor = page.getByLabel("XML document");
    const text = (await editor.inputValue()).replace("9.50", "9,50");
    await editor.fill(text);
    await textOf("#document-report").toContain('4:5 error: found "9,50"');
    expect(await page.getAttribute("#document-editor .mark", "style")).toBe("top: 60px;");
    await page.press("#document-report button", "Enter");
    expect(await page.evaluate("document.activeElement.selectionStart")).toBe(text.indexOf("<price>"));
  });

  it("reports a fault of a schema in its file", async () => {
    await page.getByLabel("Schema text").fill(schema('\n<xs:element name="a" type="Nope"/>'));
    await textOf("#schema-report").toMatch(/^library\.xsd:2:\d+ error: .*Nope/);
    expect(await page.locator("#schema-editor .mark").count()).toBe(1);
  });

  it("takes dropped files, and shows their markup as text", async () => {
    const markup = "&lt;img src=x>";
    const files = {
      "a.xsd": schema('<xs:include schemaLocation="types/b.xsd"/><xs:element name="a" type="B"/>'),
      "b.xsd": schema(
        `<xs:simpleType name="B"><xs:restriction base="xs:string"><xs:enumeration value="${markup}"/></xs:restriction></xs:simpleType>`,
      ),
      "a.xml": `<a>${markup}</a>`,
    };
    const dataTransfer = await page.evaluateHandle((texts) => {
      const transfer = new DataTransfer();
      for (const [name, text] of Object.entries(texts)) transfer.items.add(new File([text], name));
      return transfer;
    }, files);
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await textOf("#value").toBe('"<img src=x>"');
    await textOf("#types").toContain("<img src=x>");
    await textOf("#schema-file").toBe("a.xsdb.xsd");
    expect(await page.locator("img").count()).toBe(0);
  });
});
