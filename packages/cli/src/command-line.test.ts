import { expect, it } from "vitest";
import { readCommandLine } from "./command-line.js";

const read = (line) => readCommandLine(line.split(" "));

it("takes options anywhere, in both forms, and the last of a repeated one", () => {
  expect(read("tree --target ts a.xsd --strict-schema true --target=js --xsd-version 1.0")).toEqual({
    kind: "command",
    schemas: ["a.xsd", "true"],
    options: { target: "js", strictSchema: true, xsdVersion: "1.0" },
  });
});

it("keeps words as they are typed", () => {
  expect(read("tree --output-dir --007 1.50 help -- --target 0x10")).toEqual({
    kind: "command",
    schemas: ["1.50", "help", "--target", "0x10"],
    options: { outputDir: "--007" },
  });
});

it("collects pairs and splits each at its last equals sign", () => {
  const { options } = read(
    "tree a --location-map u?v=1=x --location-map __proto__=y --namespace-location =z",
  );
  expect(Object.entries(options.locationMap)).toEqual([
    ["u?v=1", "x"],
    ["__proto__", "y"],
  ]);
  expect(options.namespaceLocation).toEqual({ "": "z" });
});
