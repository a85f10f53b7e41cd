import type { SchemaSet, SimpleTypeComponent, TypeDefinition } from "@xsdbind/frontend";
import type { DeclaredType } from "../inventory.js";
import type { ModuleSymbol } from "../model/model.js";
import { unknownName } from "../names/unknown-name.js";
import { pascalCase } from "../names/words.js";
import type { Surroundings } from "../options.js";
import { isAnyType } from "../type-facts.js";
import { type CodecBinding, standardCodec, userCodec } from "./codecs.js";
import {
  applyPattern,
  type CustomRequest,
  type ExactRequest,
  faultInNames,
  parseCustomType,
  parseCustomTypeRegex,
  type PatternRequest,
} from "./requests.js";

/** A complex type whose class the user supplies. */
interface CustomClass {
  /** What the user's module exports, if not the type's usual name. */
  readonly exportName: string | undefined;
  /** What the generated class is called, if not the usual name with "Base". */
  readonly baseName: string | undefined;
}

/** The types that the user replaces. */
export class CustomTypes {
  readonly classes = new Map<TypeDefinition, CustomClass>();
  /** The types that were named themselves. */
  readonly codecs = new Map<SimpleTypeComponent, CodecBinding>();
  private readonly surroundings: Surroundings;
  private readonly exact: readonly ExactRequest[];
  private readonly patterns: readonly PatternRequest[];
  private readonly missingExports = new Set<string>();

  constructor(surroundings: Surroundings) {
    const { customType, customTypeRegex } = surroundings.options;
    this.surroundings = surroundings;
    this.exact = customType.map(parseCustomType).filter((request) => "name" in request);
    this.patterns = customTypeRegex.map(parseCustomTypeRegex).filter((request) => "regExp" in request);
  }

  /** Whether some option may mean the type of this name. */
  mentions(name: string): boolean {
    return (
      this.exact.some((each) => each.name === name) || this.patterns.some(({ regExp }) => regExp.test(name))
    );
  }

  /** Finds the types that the options mean. */
  resolve({ builtinTypes }: SchemaSet, declared: readonly DeclaredType[]): void {
    const builtins = [...builtinTypes].map(([name, type]) => ({ name, type }));
    const candidates = [...builtins, ...declared.filter(({ origin }) => origin !== "redefined")];
    const isMeant = (request: ExactRequest, { name, type }: (typeof candidates)[number]): boolean =>
      request.name === name && (request.namespace ?? type.namespace) === type.namespace;
    for (const candidate of candidates) {
      const { name, type } = candidate;
      const exact = this.exact.findLast((request) => isMeant(request, candidate));
      const request = exact ?? this.patterns.map((pattern) => applyPattern(pattern, name)).find(Boolean);
      if (request && (exact || !isAnyType(type))) this.replace(type, name, request);
    }
    for (const request of this.exact) {
      if (candidates.some((candidate) => isMeant(request, candidate))) continue;
      const { name, namespace } = request;
      const wanted = namespace === undefined ? name : `${namespace}#${name}`;
      const namesakes = candidates.filter((each) => each.name === name);
      const known = (namesakes.length > 0 ? namesakes : candidates).map((each) =>
        namespace === undefined ? each.name : `${each.type.namespace}#${each.name}`,
      );
      this.surroundings.report(unknownName("--custom-type", wanted, "type", known));
    }
  }

  /** The codec in effect: the type's own, or a base's. That of `decimal` leaves the integers alone. */
  codecOf(type: SimpleTypeComponent): CodecBinding | undefined {
    for (let each: SimpleTypeComponent | undefined = type; each && this.codecs.size > 0; each = each.base) {
      const codec = this.codecs.get(each);
      const isLast = each.isBuiltin && (each.name === "integer" || each.base?.base === undefined);
      if (codec || isLast || each.derivation !== "restriction") return codec;
    }
    return undefined;
  }

  /** Whether a codec makes the type's values, or some of its items or members. */
  affects(type: SimpleTypeComponent): boolean {
    const parts = type.itemType ? [type.itemType] : type.memberTypes;
    return this.codecOf(type) !== undefined || parts.some((part) => this.affects(part));
  }

  /** An export of one of the user's modules. */
  exported(name: string, type: TypeDefinition): ModuleSymbol {
    const module = this.surroundings.customModuleOf(name);
    if (module === undefined && !this.missingExports.has(name)) {
      this.missingExports.add(name);
      const subject = `the custom type '${name}' for '${type.name ?? "an anonymous type"}'`;
      this.report(
        "error",
        "missing-custom-module",
        `found no module that exports ${subject}; name one with --custom-module`,
      );
    }
    return { name, module: module ?? "", external: true };
  }

  private replace(type: TypeDefinition, name: string, request: CustomRequest): void {
    const fault = isAnyType(type) ? "anyType is always an AnyElement" : faultInNames(request);
    if (fault !== undefined)
      this.report("error", "invalid-custom-type", `cannot replace '${name}': ${fault}`);
    else if (type.kind === "complexType")
      this.classes.set(type, { exportName: request.type, baseName: request.base });
    else {
      const typeName = request.type ?? pascalCase(name);
      this.codecs.set(type, standardCodec(type, typeName) ?? userCodec(this.exported(typeName, type)));
      if (request.base === undefined) return;
      this.report(
        "warning",
        "invalid-custom-type",
        `'${name}' is a simple type and has no class, so '${request.base}' is not generated`,
      );
    }
  }

  private report(severity: "error" | "warning", id: string, message: string): void {
    this.surroundings.report({ severity, id, message, location: undefined });
  }
}
