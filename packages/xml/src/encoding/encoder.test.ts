import { expect, it } from "vitest";
import { createEncoder } from "./encoder.js";

it.each([
  ["Shift_JIS", "a日本ｶ①髙", "6193fa967bb68740fbfc"],
  ["GBK", "a中文", "61d6d0cec4"],
  ["EUC-KR", "a한똠", "61c7d18c63"],
  ["Big5", "a中文", "61a4a4a4e5"],
])("writes %s", (label, text, hex) => {
  const encoder = createEncoder(label);
  expect(Buffer.from(encoder.encode(text)).toString("hex")).toBe(hex);
  expect(encoder.canEncode?.(0x1f600)).toBe(false);
});

it("leaves the euro sign of GBK to a reference", () => {
  expect(createEncoder("GBK").canEncode?.(0x20ac)).toBe(false);
  expect(createEncoder("GB18030").canEncode?.(0x20ac)).toBe(true);
});
