import { expect, it } from "vitest";
import { faultsOf, stringElement, typeOf } from "../../testing/plans.js";
import { toJson } from "./json.js";

it("names the value of a text that is no string, and the whole entry of an unknown kind", () => {
  const type = typeOf({ mixed: "content", content: { sequence: [stringElement("b")] } });
  const content = [{ kind: "#text", value: 1 }, { kind: "i", value: "x" }, undefined];
  expect(faultsOf(() => toJson(type, { content }))).toEqual([
    "wrong-type $.content[0].value",
    "wrong-type $.content[1]",
    "wrong-type $.content[2]",
  ]);
});
