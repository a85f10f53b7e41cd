import { expect, it } from "vitest";
import { printModule } from "./print-module.js";

it.each([
  ["a", "./mine.js", "./mine.js"],
  ["a", "../mine.js", "../mine.js"],
  ["x/y/a", "../mine.js", "../../../mine.js"],
  ["x/y/a", "./x/mine.js", "../mine.js"],
  ["x/a", "./x/mine.js", "./mine.js"],
  ["x/a", "big.js", "big.js"],
])("in the module %s, writes the external specifier %s as %s", (path, module, expected) => {
  const symbol = { name: "Mine", module, external: true };
  const [file] = printModule(
    { path, header: "", declarations: [], reexports: [{ kind: "named", symbol, typeOnly: false }] },
    { target: "ts", importExtension: "none" },
  );
  expect(file.text).toBe(`export { Mine } from "${expected}";\n`);
});
