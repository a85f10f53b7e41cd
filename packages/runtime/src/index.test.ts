import { expect, it } from "vitest";
import * as workspace from "./index.js";
import * as v1 from "./v1.js";

it("hides nothing that generated code imports, since loadSchema links against it", () => {
  expect(Object.keys(v1).filter((name) => workspace[name] !== v1[name])).toEqual([]);
});
