import { spawnSync } from "node:child_process";
import { chmodSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { getSystemErrorMap } from "node:util";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { element, quietSuccess, schema, xsdbind } from "../testing/command.js";
import { contentsOf, workIn } from "../testing/scratch-folder.js";

vi.mock("node:fs", async (original) => {
  const fs = await original<typeof import("node:fs")>();
  return { ...fs, writeFileSync: vi.fn<typeof fs.writeFileSync>(fs.writeFileSync) };
});

const command = "tree --output-dir out a.xsd";
const isWindows = process.platform === "win32";

/** Leaves output that the next run has to replace. */
async function outdatedOutput() {
  workIn({ "a.xsd": schema(element("old")) });
  expect(await xsdbind(command)).toEqual(quietSuccess);
  writeFileSync("a.xsd", schema('<xs:complexType name="fresh"/>' + element("fresh")));
  return contentsOf("out");
}

it.each([
  ["ENOSPC", "no space left on device"],
  ["EROFS", "read-only file system"],
  ["EACCES", "permission denied"],
])("keeps the old output if the second file fails halfway with %s", async (code, reason) => {
  const before = await outdatedOutput();
  const real = await vi.importActual<typeof import("node:fs")>("node:fs");
  const errno = [...getSystemErrorMap()].find(([, [name]]) => name === code)?.[0];
  vi.mocked(writeFileSync)
    .mockImplementationOnce(real.writeFileSync)
    .mockImplementationOnce((path) => {
      real.writeFileSync(path, "half");
      throw Object.assign(new Error(code), { code, errno });
    });
  const result = await xsdbind(command);
  expect(result.code).toBe(1);
  expect(result.stderr).toMatch(new RegExp(`cannot write 'out.+': ${reason}; no file was changed\n$`));
  expect(contentsOf("out")).toEqual(before);
});

it.skipIf(isWindows || process.getuid?.() === 0)("keeps the old output in a read-only folder", async () => {
  const before = await outdatedOutput();
  chmodSync("out", 0o555);
  onTestFinished(() => chmodSync("out", 0o755));
  expect((await xsdbind(command)).stderr).toContain("permission denied; no file was changed");
  expect(contentsOf("out")).toEqual(before);
});

/** Runs the command in a process of its own, in which a function of `node:fs` first runs `before` on its `path`. */
function runPatched(name: string, before: string, ...more: string[]) {
  writeFileSync(
    "patch.mjs",
    `import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    const real = fs.${name};
    fs.${name} = (path, ...rest) => { ${before} return real(path, ...rest); };
    syncBuiltinESMExports();`,
  );
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
  const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
  return spawnSync(
    process.execPath,
    ["--import", tsx, "--import", "./patch.mjs", pathOf("../bin.ts"), ...command.split(" "), ...more],
    {
      encoding: "utf8",
      env: { ...process.env, TSX_TSCONFIG_PATH: pathOf("../../../../tsconfig.json") },
      timeout: 100_000,
      killSignal: "SIGKILL",
    },
  );
}

describe.skipIf(isWindows)("an interrupt", () => {
  const interrupt = 'process.kill(process.pid, "SIGINT");';

  it("waits until writing is finished", async () => {
    const before = await outdatedOutput();
    // The signal comes at the worst moment: all temporary files exist, and none is renamed.
    const child = runPatched("renameSync", `if (path.includes(".xsdbind-")) ${interrupt}`);
    expect(child.stderr).toContain("interrupted by SIGINT; writing was finished first");
    expect(child.signal).toBe("SIGINT");
    expect(Object.keys(contentsOf("out"))).toEqual(Object.keys(before));
    expect(await xsdbind(`${command} --check`)).toEqual(quietSuccess);
  });

  it.each([
    ["while schemas load, however long that would take", "a.xsd", "for (;;);"],
    ["while modules are printed, however long that would take", "prologue.txt", "for (;;);"],
    ["between two stages", "catalog.xml", ""],
  ])("ends the run with a message %s", async (_, file, then) => {
    const before = await outdatedOutput();
    writeFileSync("prologue.txt", "");
    writeFileSync("catalog.xml", '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"/>');
    const patch = `if (String(path).endsWith("/${file}")) { ${interrupt} ${then} }`;
    const child = runPatched("readFileSync", patch, "--prologue-file=prologue.txt", "--catalog=catalog.xml");
    expect(child.stderr).toBe("xsdbind: error: interrupted by SIGINT; the output is as it was\n");
    expect(child.signal).toBe("SIGINT");
    expect(contentsOf("out")).toEqual(before);
  });
});
