import { expect, it } from "vitest";
import { xsDuration, xsGYear } from "./index.js";
import { context } from "./testing/reading.js";

it("refuses a part of millions of digits with an issue, where the limit on numbers is lifted", () => {
  const digits = "1".repeat(12_000_000);
  const unlimited = { ...context, maxNumberLength: Infinity };
  expect(xsGYear.parse(digits, unlimited)).toMatchObject({ code: "limit" });
  expect(xsDuration.parse(`P${digits}Y`, unlimited)).toMatchObject({ code: "limit" });
});
