import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";
import { entries } from "./scripts/entries.js";

const root = fileURLToPath(new URL(".", import.meta.url));

// The tests of the projects that `check:install` makes run there, under their own runners.
const NO_TESTS = [...configDefaults.exclude, "scripts/install/**/fixtures/**", ".scratch/**"];

/** These replace modules or measure the heap. The others share a process, as loading the sources takes seconds. */
const ISOLATED = [
  "packages/cli/src/{build/safe-output,host/node-host,manual/help}.test.ts",
  "packages/soap/src/errors.test.ts",
  "tests/{retained-memory,streaming,two-copies,validate-memory}.test.ts",
];

export default defineConfig({
  resolve: {
    // Tests, and the generated code that they load, run on the sources. Outside vitest, `xsdbind` is `dist/`.
    alias: [
      { find: "@xsdbind/runtime/issues", replacement: `${root}packages/runtime/src/core/issues/index.ts` },
      { find: /^@xsdbind\/([\w-]+)(\/[\w-]+)?$/, replacement: `${root}packages/$1/src$2/index.ts` },
      ...entries.map(({ specifier, source }) => ({
        find: new RegExp(`^${specifier}$`),
        replacement: root + source,
      })),
    ],
  },
  test: {
    projects: [
      { extends: true, test: { name: "shared", exclude: [...NO_TESTS, ...ISOLATED], isolate: false } },
      { extends: true, test: { name: "isolated", include: ISOLATED } },
    ],
    globalSetup: "tests/testing/scratch-setup.ts",
    restoreMocks: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // By default one core is left free, which on two cores doubles the time.
    maxWorkers: "100%",
    coverage: {
      include: ["packages/*/src/**/*.ts"],
      exclude: ["**/testing/**", "**/fixtures/**"],
      reporter: ["text-summary", "html"],
      reportsDirectory: ".scratch/coverage",
    },
  },
});
