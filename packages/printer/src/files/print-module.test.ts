import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import ts from "typescript";
import { describe, expect, it, onTestFinished } from "vitest";
import { array } from "../code/expressions.js";
import { call, code, object, printModule, typeOf, typeOnly, union, valueOf } from "../index.js";

const moduleOf = (parts) => ({ path: "a/b", header: "", declarations: [], reexports: [], ...parts });
const texts = (parts, target = "ts", importExtension = "js") =>
  printModule(moduleOf(parts), { target, importExtension }).map(({ text }) => text);
const constant = (name, value, type = "unknown") => ({ kind: "const", name, exported: true, type, value });

describe("imports", () => {
  const name = (module, symbol = "T") => ({ name: symbol, module });

  it("are relative, sorted, and type-only where no value is used", () => {
    const value = array([valueOf(name("z", "v")), valueOf({ name: "e", module: "lib/v1", external: true })]);
    const type = union([
      typeOf(name("z")),
      typeOf(name("a/c/d", "U")),
      code`typeof ${valueOf(name("a", "w"))}`,
    ]);
    expect(texts({ declarations: [constant("x", value, type)] })[0]).toBe(`import { e } from "lib/v1";
import type { w } from "../a.js";
import type { U } from "./c/d.js";
import { type T, v } from "../z.js";

export const x: T | U | typeof w = [v, e];
`);
  });

  it.each([
    ["js", "./c.js"],
    ["ts", "./c.ts"],
    ["none", "./c"],
  ])("end as the extension %s says", (extension, specifier) => {
    const [text] = texts({ statements: [valueOf(name("a/c"))] }, "ts", extension);
    expect(text).toBe(`import { T } from "${specifier}";\n\nT;\n\nexport {};\n`);
  });

  it("get an alias where a declaration, another import or a parameter has the name", () => {
    const used = [
      name("a/b"),
      name("a/c"),
      name("a/d"),
      name("a/c"),
      name("a/d", "p"),
      name("a/d", "default"),
    ];
    const body = [code`return ${array(used.map(valueOf))}`];
    const parameters = [{ name: "p", type: "1" }];
    const declarations = [
      { kind: "function", name: "T", exported: true, parameters, returns: "unknown", body },
    ];
    expect(texts({ declarations })[0]).toBe(`import { T as T$1 } from "./c.js";
import { T as T$2, default as default$1, p as p$1 } from "./d.js";

export function T(p: 1): unknown {
  return [T, T$1, T$2, T$1, p$1, default$1];
}
`);
  });

  it("are derived for each file by itself", () => {
    const value = call([valueOf(name("a/c", "f")), typeOnly(code`<${typeOf(name("a/d", "U"))}>`)], []);
    expect(texts({ declarations: [constant("x", value, typeOf(name("a/e")))] }, "js")).toEqual([
      'import { f } from "./c.js";\n\nexport const x = f();\n',
      'import type { T } from "./e.js";\n\nexport declare const x: T;\n',
    ]);
  });
});

describe("a module", () => {
  it("stays one when JavaScript has nothing of it", () => {
    const declarations = [{ kind: "type", name: "T", exported: true, type: "1" }];
    expect(texts({ declarations }, "js")).toEqual(["export {};\n", "export type T = 1;\n"]);
  });

  it("has its header as comments, and its prologue and epilogue only where it runs", () => {
    expect(texts({ header: "One\u2028two()", prologue: "before();\n", epilogue: "after();" }, "js")).toEqual([
      "// One\n// two()\n\nbefore();\n\nexport {};\n\nafter();\n",
      "// One\n// two()\n\nexport {};\n",
    ]);
  });

  it("refuses to declare an exported const whose type is not known", () => {
    const declarations = [{ kind: "const", name: "x", exported: true, value: "f()" }];
    expect(() => texts({ declarations }, "js")).toThrow("x needs a type");
  });
});

describe("printed modules", () => {
  const Base = { name: "Base", module: "model/base" };
  const Status = { name: "Status", module: "model/base" };
  const Init = { name: "Init", module: "model/base" };
  const Order = { name: "Order", module: "order" };
  const exported = true;
  const modules = [
    moduleOf({
      path: "model/base",
      declarations: [
        { kind: "type", name: "Status", exported, type: union(['"open"', '"a-b"']) },
        {
          kind: "const",
          name: "Status",
          exported,
          asConst: true,
          value: object([
            ["open", '"open"', "@ts-expect-error */"],
            ["__proto__", '"a-b"'],
            ["all", array(["1"])],
          ]),
        },
        {
          kind: "interface",
          name: "Named",
          exported: false,
          fields: [{ name: "a-b", type: "string", optional: true }],
        },
        {
          kind: "interface",
          name: "Init",
          exported,
          extends: ["Named"],
          fields: [{ name: "id", type: "number" }],
        },
        {
          kind: "class",
          name: "Base",
          exported,
          abstract: true,
          typeParameters: "T",
          fields: [
            { name: "id", type: "number" },
            { name: "brand", type: "T", optional: true, modifiers: "declare protected readonly" },
            { name: "constructor", type: "number", value: "2", modifiers: "readonly" },
            { name: "count", type: "number", value: "3", modifiers: "static readonly" },
          ],
          methods: [
            {
              name: "constructor",
              parameters: [{ name: "init", type: typeOf(Init) }],
              body: ["this.id = init.id;"],
            },
            { name: "label", modifiers: "abstract", parameters: [], returns: "Promise<string>" },
          ],
        },
      ],
    }),
    moduleOf({
      path: "order",
      declarations: [
        { kind: "const", name: "labels", exported: false, value: array(['"order"']) },
        {
          kind: "class",
          name: "Order",
          exported,
          extends: [valueOf(Base), typeOnly("<string>")],
          fields: [{ name: "id", type: "1 | 2" }],
          methods: [
            {
              name: "label",
              modifiers: "override async",
              parameters: [],
              returns: "Promise<string>",
              body: ["return labels.join()"],
            },
          ],
        },
        {
          kind: "function",
          name: "make",
          exported,
          async: true,
          typeParameters: "<T>",
          parameters: [
            { name: "id", type: "number", defaultValue: "1" },
            { name: "tag", type: "T" },
            { name: "more", type: "T", optional: true },
          ],
          returns: code`Promise<${typeOf(Order)}>`,
          body: [
            'if (tag === more) {\n  throw new Error("same");\n}',
            code`return new ${call(valueOf(Order), [object([["id", "id"]])])}`,
          ],
        },
      ],
      statements: ['labels.push("late")'],
    }),
    moduleOf({
      path: "index",
      reexports: [
        { kind: "all", module: "order" },
        { kind: "namespace", module: "model/base", name: "base" },
        { kind: "named", symbol: Status, as: "State", typeOnly: false },
        { kind: "named", symbol: Init, typeOnly: true },
      ],
    }),
  ];
  const user = `import { base, make, State, type Init } from "./index.js";
    const init: Init = { id: 2, "a-b": "x" };
    const state: State = State.open;
    // @ts-expect-error The enumerators are readonly.
    if (init.id < 0) State.open = "open";
    const order = await make(undefined, "tag");
    export default [state, Object.keys(State), order.id, await order.label(), order instanceof base.Base, base.Base.count];`;

  it.each(["ts", "js"])("compile strictly and run, for the target %s", (target) => {
    const folder = mkdtempSync(join(tmpdir(), "xsdbind-printer-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const files = modules.flatMap((module) => printModule(module, { target, importExtension: "js" }));
    for (const { path, text } of [
      ...files,
      { path: "user.ts", text: user },
      { path: "package.json", text: '{"type":"module"}' },
    ]) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    const program = ts.createProgram([join(folder, "user.ts")], {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUnusedLocals: true,
      noImplicitOverride: true,
      verbatimModuleSyntax: true,
      erasableSyntaxOnly: true,
      types: [],
      lib: ["lib.es2022.d.ts"],
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
    });
    const faults = ts
      .getPreEmitDiagnostics(program)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
    expect(faults).toEqual([]);
    program.emit();
    const script = 'import result from "./user.js"; console.log(JSON.stringify(result));';
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(JSON.parse(output)).toEqual(["open", ["open", "__proto__", "all"], 1, "order,late", true, 3]);
  });
});
