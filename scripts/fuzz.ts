// Runs the property tests with one new seed after another. Usage: npm run fuzz -- [MINUTES] [TEST_PATH...]
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";

const ALL = ["tests/fuzz", "tests/properties", "packages/xml/src/differential.test.ts"];
const RUNS_A_ROUND = "1000";

const [minutes = "10", ...paths] = process.argv.slice(2);
const deadline = Date.now() + Number(minutes) * 60_000;
const tests = paths.length > 0 ? paths : ALL;

do {
  const settings = {
    FUZZ_SEED: String(randomInt(2 ** 31)),
    FUZZ_RUNS: process.env["FUZZ_RUNS"] ?? RUNS_A_ROUND,
  };
  const { status } = spawnSync(
    process.execPath,
    ["node_modules/vitest/vitest.mjs", "run", "--testTimeout=0", ...tests],
    {
      env: { ...process.env, ...settings },
      stdio: "inherit",
    },
  );
  if (status !== 0) {
    console.error(
      `To see it again: FUZZ_SEED=${settings.FUZZ_SEED} FUZZ_RUNS=${settings.FUZZ_RUNS} npx vitest run ${tests.join(" ")}`,
    );
    process.exit(1);
  }
} while (Date.now() < deadline);
