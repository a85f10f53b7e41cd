import { expect, it, vi } from "vitest";
import { nodeHost } from "./node-host.js";

vi.mock("node:path", async (original) => ({ ...(await original<typeof import("node:path")>()).win32 }));

it("gives Windows paths the slashes that the folder of an including schema is found by", () => {
  expect(nodeHost.resolve("C:\\absent\\schemas\\a.xsd")).toBe("C:/absent/schemas/a.xsd");
});
