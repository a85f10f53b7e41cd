import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "tsdown";

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const read = (name: string): string => readFileSync(pathOf(name), "utf8");
const hashOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** The whole playground as one HTML file, whose policy allows its own script and style and nothing else. */
export async function buildPage(): Promise<string> {
  // Either sequence would change where the HTML parser ends the script.
  const script = (await bundleScript()).replace(/<(?=\/?script)/gi, "\\x3c");
  const style = read("style.css");
  const policy = `default-src 'none'; script-src ${hashOf(script)}; style-src ${hashOf(style)}; img-src data:; base-uri 'none'; form-action 'none'`;
  return read("page.html")
    .replace(
      "<!-- head -->",
      () => `<meta http-equiv="Content-Security-Policy" content="${policy}"><style>${style}</style>`,
    )
    .replace("<!-- script -->", () => `<script type="module">${script}</script>`);
}

async function bundleScript(): Promise<string> {
  const [bundle] = await build({
    config: false,
    entry: pathOf("src/main.ts"),
    tsconfig: pathOf("tsconfig.json"),
    platform: "browser",
    target: "es2022",
    deps: { alwaysBundle: [/./], onlyBundle: false },
    loader: { ".xsd": "text", ".xml": "text" },
    outputOptions: { codeSplitting: false },
    checks: { pluginTimings: false },
    // Typed values are shown with the names of their classes.
    minify: { mangle: { keepNames: true }, compress: { keepNames: { class: true, function: true } } },
    dts: false,
    write: false,
    clean: false,
    report: false,
    logLevel: "warn",
  });
  const chunk = bundle?.chunks.find((output) => output.type === "chunk");
  if (!chunk) throw new Error("Bundling the playground gave no script.");
  return chunk.code;
}
