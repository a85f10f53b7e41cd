import { expect, it, vi } from "vitest";
import * as own from "./index.js";

vi.resetModules();
const other = await import("./index.js");

it("knows the errors of another copy, and still tells them apart", () => {
  expect(other.SoapFault).not.toBe(own.SoapFault);
  const errors = {
    SoapFault: new other.SoapFault({ reason: "" }),
    SoapHttpError: new other.SoapHttpError("", { status: 404, body: "", httpHeaders: new Headers() }),
    SoapResponseError: new other.SoapResponseError([], ""),
  };
  for (const [name, error] of Object.entries(errors))
    expect(Object.keys(errors).filter((each) => error instanceof own[each])).toEqual([name]);
});
