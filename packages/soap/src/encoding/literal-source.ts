import type { AnyElement, ExpandedName } from "@xsdbind/runtime";
import {
  type EventSource,
  limitMessage,
  type NamespaceDeclaration,
  NamespaceStack,
  type Position,
  qualifiedName,
  resolveLimits,
  type XmlLimits,
} from "@xsdbind/xml";
import type { PartReader, Reading } from "../envelope/use.js";
import { type Accessor, type Content, contentOf } from "./accessors.js";
import { EncodingFault } from "./encoding-fault.js";
import { instanceAttribute, literalAttributes } from "./literal-attributes.js";
import { type References, USUAL_DECLARATIONS } from "./references.js";
import { statedTypeOf } from "./stated-type.js";

interface Frame {
  readonly value: AnyElement;
  readonly position: Position | undefined;
  readonly declaresPrefixes: boolean;
  /** What is still to be sent, last first. */
  pending: Content[];
}

/** Gives a reader the events of the literal element that means the same as an encoded one. */
export class LiteralSource implements EventSource {
  readonly namespaces = new NamespaceStack();
  readonly unparsedEntities = undefined;
  readonly xmlVersion = "1.0";
  private readonly references: References;
  private readonly reading: Reading;
  private readonly positions: ReadonlyMap<AnyElement, Position | undefined> | undefined;
  private readonly limits: XmlLimits;
  private readonly frames: Frame[] = [];
  private readonly openValues = new Set<AnyElement>();
  private madePrefixes = 0;

  constructor(references: References, reading: Reading, positions?: LiteralSource["positions"]) {
    this.references = references;
    this.reading = reading;
    this.positions = positions;
    this.limits = resolveLimits(reading.options.limits);
  }

  /** @param root Called here, since it may follow a reference. */
  play(root: () => Accessor, reader: PartReader): void {
    const { frames } = this;
    try {
      this.open(root(), reader);
      for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
        const next = frame.pending.pop();
        if (next === undefined) this.close(frame, reader);
        else if (typeof next === "string") reader.text(next);
        else this.open(next, reader);
      }
    } catch (error) {
      if (!(error instanceof EncodingFault)) throw error;
      const { code, message, element } = error;
      const step = element === frames.at(-1)?.value ? "" : `/${element.name}`;
      this.reading.log.abort(code, message, reader.path() + step, this.positions?.get(element));
    }
  }

  elementPosition(): Position | undefined {
    return this.frames.at(-1)?.position;
  }

  position(): Position | undefined {
    return this.elementPosition();
  }

  attributePosition(): Position | undefined {
    return this.elementPosition();
  }

  private open(accessor: Accessor, reader: PartReader): void {
    const { element, value, declaration, rootOf } = accessor;
    if (this.frames.length >= this.limits.depth)
      throw new EncodingFault("limit", limitMessage("depth", this.limits), element);
    if (this.openValues.has(value))
      throw new EncodingFault(
        "cyclic-object",
        `<${element.name}> refers to a value that contains it`,
        element,
      );
    const isStrict = (this.reading.options.unknown ?? "error") === "error";
    const { name: typeName, type } = statedTypeOf(accessor, isStrict);
    const attributes = literalAttributes(accessor, type);
    let declarations = this.declarationsOf(accessor);
    if (declarations.length > 0) this.namespaces.push(declarations);
    if (typeName) {
      declarations = this.withPrefixFor(typeName, declarations);
      const prefix = this.namespaces.prefixOf(typeName.namespace, true) ?? "";
      attributes.push(instanceAttribute("type", qualifiedName(prefix, typeName.local)));
    }
    const position = this.positions?.get(value) ?? this.elementPosition();
    const frame: Frame = { value, position, declaresPrefixes: declarations.length > 0, pending: [] };
    this.frames.push(frame);
    this.openValues.add(value);
    const { namespace, local } =
      declaration && !rootOf ? declaration : { namespace: element.namespace, local: element.name };
    reader.startElement({
      namespace,
      local,
      prefix: namespace === element.namespace ? element.prefix : "",
      attributes,
      attributeCount: attributes.length,
      declarations: frame.declaresPrefixes ? declarations : undefined,
    });
    frame.pending = (accessor.content ?? contentOf(accessor, type, this.references)).toReversed();
  }

  private close({ value, declaresPrefixes }: Frame, reader: PartReader): void {
    reader.endElement();
    if (declaresPrefixes) this.namespaces.pop();
    this.openValues.delete(value);
    this.frames.pop();
  }

  /** What makes the prefixes in scope those of the place where the value stands. */
  private declarationsOf({
    element,
    value: { namespaces: scope },
  }: Accessor): readonly NamespaceDeclaration[] {
    const outer = this.frames.at(-1)?.value.namespaces;
    if (!scope || scope === outer) return [];
    const isNested = scope.parent === outer;
    let count = 0;
    for (let each: typeof outer = scope; each; each = isNested ? undefined : each.parent)
      count += each.declarations.length;
    this.references.spend(count - USUAL_DECLARATIONS, element);
    if (isNested) return scope.declarations;
    const bindings = new Map([["", ""], ...scope.bindings()]);
    return [...bindings].filter(([prefix, namespace]) => this.namespaces.resolve(prefix) !== namespace);
  }

  /** Adds a declaration to those of the starting element, which are in force, if the name needs one. */
  private withPrefixFor(
    { namespace }: ExpandedName,
    declarations: readonly NamespaceDeclaration[],
  ): readonly NamespaceDeclaration[] {
    const { namespaces } = this;
    if (!namespace || namespaces.prefixOf(namespace, true) !== undefined) return declarations;
    while (namespaces.resolve(`type${this.madePrefixes}`) !== undefined) this.madePrefixes++;
    const extended = [...declarations, [`type${this.madePrefixes}`, namespace] as const];
    if (declarations.length > 0) namespaces.pop();
    namespaces.push(extended);
    return extended;
  }
}
