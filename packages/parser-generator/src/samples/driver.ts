import type { SkeletonModel } from "@xsdbind/mapping";
import {
  call,
  type Code,
  code,
  type Declaration,
  type Module,
  object,
  typeOnly,
  valueOf,
} from "@xsdbind/printer";
import { DriverWiring, fromRuntime } from "./driver-wiring.js";
import { implementationsOf, SAMPLE_NOTE, type SampleOptions } from "./sample-names.js";

const NODE_PROCESS: Declaration = {
  kind: "const",
  name: "{ process }",
  exported: false,
  doc: "The casts, here and at the import of node:fs, let this file compile with or without @types/node.",
  value: ["globalThis", typeOnly(" as unknown as { process: { argv: string[]; exitCode: number } }")],
};

/** A program, named after the first schema, that streams a file through the implementation. Needs a root. */
export function generateDriver(model: SkeletonModel, options: SampleOptions): Module {
  const wiring = new DriverWiring(implementationsOf(model, options));
  const document = call(fromRuntime("createDocument"), documentArguments(model, wiring));
  const { declarations, statements } = wiring.finish();
  const [home] = model.homes.values();
  return {
    path: `${home}-driver`,
    header: `Parses the file that is named on the command line.\n${SAMPLE_NOTE}`,
    declarations: [NODE_PROCESS, declareMain(document), ...declarations],
    reexports: [],
    statements: [
      ...statements,
      "void main(process.argv.slice(2)).then((status) => (process.exitCode = status))",
    ],
  };
}

function documentArguments({ roots, anyRoot }: SkeletonModel, wiring: DriverWiring): Code[] {
  const wired = roots.flatMap(({ kind, skeleton }) =>
    skeleton ? [[kind, wiring.wireFor([skeleton])] as const] : [],
  );
  const [root] = roots;
  return root && roots.length === 1
    ? [valueOf(root.descriptor), ...wired.map(([, parser]) => parser)]
    : [valueOf(anyRoot), object(wired)];
}

function declareMain(document: Code): Declaration {
  const xsdError = fromRuntime("XsdError");
  return {
    kind: "function",
    name: "main",
    exported: false,
    async: true,
    parameters: [{ name: "[file, ...rest]", type: "string[]" }],
    returns: "Promise<number>",
    body: [
      code`if (file === undefined || rest.length > 0) ${block("console.error(`usage: node ${process.argv[1]} FILE`);", "return 1;")}`,
      code`const { createReadStream } = await import("node:fs"${typeOnly(" as string")})`,
      code`const document = ${document}`,
      code`try ${block("await document.read(createReadStream(file));", "return 0;")} catch (error) ${block(
        code`if (error instanceof ${xsdError}) ${block(
          code`for (const { line, column, message } of error.issues) ${block(
            "console.error(`${file}:${line}:${column}: error: ${message}`);",
          )}`,
        )} else if (error instanceof Error && "syscall" in error) ${block(
          "console.error(`${file}: error: ${error.message}`);",
        )} else throw error;`,
        "return 1;",
      )}`,
    ],
  };
}

function block(...lines: Code[]): Code {
  return { kind: "block", lines };
}
