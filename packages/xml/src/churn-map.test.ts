import { expect, test } from "vitest";
import { ChurnMap } from "./churn-map.js";

test("keys that come and go leave the others as they were", () => {
  const map = new ChurnMap<number>();
  map.set("stays", 1);
  for (let round = 0; round < 100; round++) {
    map.set(`key${round % 7}`, round);
    expect(map.get(`key${round % 7}`)).toBe(round);
    map.set(`key${round % 7}`, undefined);
    expect(map.get(`key${round % 7}`)).toBeUndefined();
  }
  expect(map.get("stays")).toBe(1);
});
