import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "examples/README.md",
  ...readdirSync(join(root, "examples")).map((name) => `examples/${name}/README.md`),
  ...readdirSync(join(root, "docs"), { recursive: true }).map((name) => `docs/${name}`),
].filter((path) => path.endsWith(".md") && existsSync(join(root, path)));

const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^ *```(?:ts|js|typescript|javascript)\b *(.*)\n([^]*?)^ *```/gm)]
    .map(([, source, code]) => [page, source, code])
    // In the API reference, a block that names no file is a signature.
    .filter(([, source]) => source !== "" || !page.includes("/api/")),
);

const linesOf = (text) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

it.each(blocks)("shows in %s only lines of %s, in their order", (_page, source, code) => {
  expect(source).toMatch(/^examples\/.+\.ts$/);
  const lines = linesOf(read(source));
  let next = 0;
  for (const line of linesOf(code)) {
    expect(lines.slice(next)).toContain(line);
    next = lines.indexOf(line, next) + 1;
  }
});

it("starts a new user with a whole example", () => {
  for (const file of ["order.xsd", "order.xml", "main.ts", "expected-output.txt"])
    expect(read("docs/getting-started.md")).toContain(read(`examples/first-order/${file}`).trim());
});

const proseOf = (page) => read(page).replace(/^ *```[^]*?^ *```/gm, "");

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
    path: path === "" ? page : relative(root, join(root, dirname(page), path)).replaceAll("\\", "/"),
    anchor,
  }));

/** As GitHub makes them from headings, where a repeated one gets a number. */
function anchorsOf(page) {
  const anchors = new Set([...read(page).matchAll(/<a id="([^"]+)"/g)].map(([, id]) => id));
  for (const [, heading] of proseOf(page).matchAll(/^#+ (.*)/gm)) {
    const slug = heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
    let anchor = slug;
    for (let number = 1; anchors.has(anchor); number++) anchor = `${slug}-${number}`;
    anchors.add(anchor);
  }
  return anchors;
}

it.each(pages)("links from %s only to what the package holds", (page) => {
  const packed = [
    "README.md",
    "LICENSE",
    ...JSON.parse(read("package.json")).files.map((each) => each.split("/")[0]),
  ];
  const dead = linksOf(page).filter(
    ({ path, anchor }) =>
      !packed.includes(path.split("/")[0]) ||
      !existsSync(join(root, path)) ||
      (anchor !== "" && !anchorsOf(path).has(anchor)),
  );
  expect(dead).toEqual([]);
});

it("lists every page in the manual's contents", () => {
  const listed = ["docs/README.md", "docs/reference/api/README.md"].flatMap(linksOf).map(({ path }) => path);
  expect(pages.filter((page) => page.startsWith("docs/") && !listed.includes(page))).toEqual([
    "docs/README.md",
  ]);
});
