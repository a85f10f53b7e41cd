// The semantic graph: the components of XML Schema Part 1, resolved, and free of any target language.
// "No namespace" is the empty string. Components refer to each other directly, cycles included.
import type { Literal, SimpleType, SimpleTypeDefinition, XsdVersion } from "@xsdbind/datatypes";

/** A place in a schema document or another input file, counted from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** Everything that one compilation reached. All lists are in a deterministic order. */
export interface SchemaSet {
  readonly version: XsdVersion;
  /** The named schemas first, in the order given. */
  readonly documents: readonly SchemaDocument[];
  /** The global components, without the built-in types and without what a redefinition replaced. */
  readonly types: readonly TypeDefinition[];
  readonly elements: readonly ElementDeclaration[];
  readonly attributes: readonly AttributeDeclaration[];
  readonly groups: readonly GroupDefinition[];
  readonly attributeGroups: readonly AttributeGroupDefinition[];
  readonly notations: readonly NotationDeclaration[];
  /** By local name, with `anyType` and `anySimpleType`. */
  readonly builtinTypes: ReadonlyMap<string, TypeDefinition>;
  /** Set if any of the documents is a WSDL. */
  readonly service?: ServiceDescription;
}

/** One schema file; a chameleon has one for each namespace that it is included into. */
export interface SchemaDocument {
  /** Absolute, with `/`. The built-in schema of the `xml:` attributes is "xml.xsd". */
  readonly path: string;
  /** As the user or the first `schemaLocation` that reached it wrote it. */
  readonly location: string;
  readonly targetNamespace: string;
  /** Whether the user named it, as opposed to its being included or imported. */
  readonly isRoot: boolean;
  /** A WSDL file is a document that defines no global component, and one more for each schema in its `types`. */
  readonly wsdl?: "definitions" | "types";
  /** The namespace declarations of its `schema` element, as prefix and namespace. */
  readonly prefixes: readonly (readonly [string, string])[];
  readonly references: readonly SchemaReference[];
  readonly documentation: string | undefined;
}

/** A link from one schema document to another that it brings in. */
export interface SchemaReference {
  readonly kind: "include" | "import" | "redefine" | "override";
  readonly document: SchemaDocument;
}

/** What all parts of a schema have: where they were written, and their documentation. */
export interface Component {
  /** Undefined for built-in types. */
  readonly document: SchemaDocument | undefined;
  readonly location: SourceLocation;
  /** The text of its `documentation` elements, without markup or indentation; paragraphs are kept. */
  readonly documentation: string | undefined;
}

/** An expanded name. The namespace is "" if there is none. */
export interface Named {
  readonly name: string;
  readonly namespace: string;
}

/** A way of deriving or substituting, as `block` and `final` name them. */
export type Derivation = "extension" | "restriction" | "substitution" | "list" | "union";

/** A simple or a complex type; `kind` tells which. */
export type TypeDefinition = SimpleTypeComponent | ComplexTypeComponent;

interface TypeComponent extends Component {
  /** Undefined if anonymous. A type that was redefined keeps its name and has `isRedefined`. */
  readonly name: string | undefined;
  readonly namespace: string;
  readonly isBuiltin: boolean;
  /** Replaced by a redefinition, and reachable only as its base. */
  readonly isRedefined: boolean;
  readonly final: ReadonlySet<Derivation>;
}

/** A type of text values: built in, or made by restriction, list or union. */
export interface SimpleTypeComponent extends TypeComponent {
  readonly kind: "simpleType";
  /** Undefined for `anySimpleType`, which is the base of every step by list or union. */
  readonly base: SimpleTypeComponent | undefined;
  readonly derivation: "restriction" | "list" | "union";
  /** `anySimpleType` counts as atomic. */
  readonly variety: "atomic" | "list" | "union";
  /** Both are inherited by restrictions. Members are as declared: a nested union is not flattened. */
  readonly itemType: SimpleTypeComponent | undefined;
  readonly memberTypes: readonly SimpleTypeComponent[];
  /** The facets of this step alone; for a built-in type, those that Part 2 gives it. */
  readonly facets: readonly Facet[];
  /** The facets of this step, in the form that `simpleType` takes. */
  readonly facetDefinition: SimpleTypeDefinition;
  /** The assertion facets of this step alone. */
  readonly assertions?: readonly Assertion[];
  /** The working type, for reading literals. */
  readonly datatype: SimpleType;
}

/** The local name of a facet's element. */
export type FacetName =
  | "length"
  | "minLength"
  | "maxLength"
  | "pattern"
  | "enumeration"
  | "whiteSpace"
  | "minInclusive"
  | "minExclusive"
  | "maxInclusive"
  | "maxExclusive"
  | "totalDigits"
  | "fractionDigits"
  | "explicitTimezone";

/** One constraint that a restriction puts on a simple type. */
export interface Facet extends Component {
  readonly name: FacetName;
  readonly value: Literal;
  readonly fixed: boolean;
}

/** A type of elements that may have attributes and children. */
export interface ComplexTypeComponent extends TypeComponent {
  readonly kind: "complexType";
  /** Undefined for `anyType` alone. */
  readonly base: TypeDefinition | undefined;
  readonly derivation: "extension" | "restriction";
  readonly abstract: boolean;
  readonly block: ReadonlySet<Derivation>;
  readonly content: ContentType;
  /** All of them: the inherited ones first, as the base's own objects; without the prohibited. */
  readonly attributeUses: readonly AttributeUse[];
  /** The complete wildcard, after intersection and union. */
  readonly attributeWildcard: Wildcard | undefined;
  /** Its own; those of its bases hold too. */
  readonly assertions?: readonly Assertion[];
  /** A WSDL wrote it as an array of the SOAP encoding. Its content is any number of the element `item`. */
  readonly isEncodedArray?: true;
}

/** An XPath 2.0 expression, with its static context. */
export interface XPathExpression {
  readonly source: string;
  readonly location: SourceLocation;
  /** The prefixes in scope, as prefix and namespace, without the empty one. */
  readonly prefixes: readonly (readonly [string, string])[];
  /** For element and type names without a prefix, from `xpathDefaultNamespace`. */
  readonly defaultNamespace: string;
}

/** An `assert` of a complex type, or an `assertion` facet. */
export interface Assertion extends Component {
  readonly test: XPathExpression;
}

/** A type that an element has if a test of its attributes holds. */
export interface TypeAlternative extends Component {
  /** Undefined for the default, which is last. */
  readonly test: XPathExpression | undefined;
  readonly type: TypeDefinition;
}

/** The elements that a type allows among or after those of its content model. */
export interface OpenContent {
  readonly mode: "interleave" | "suffix";
  readonly wildcard: Wildcard;
}

/** What a complex type allows between the tags: nothing, a simple value, or elements. */
export type ContentType =
  | { readonly kind: "empty" }
  | { readonly kind: "simple"; readonly type: SimpleTypeComponent }
  | {
      readonly kind: "elements";
      readonly mixed: boolean;
      /** The whole model. For an extension, a sequence of the base's own object and `ownParticle`. */
      readonly particle: Particle;
      /** What this type itself wrote, if anything. */
      readonly ownParticle: Particle | undefined;
      /** The one in effect, after the schema's default and the base's. */
      readonly openContent?: OpenContent | undefined;
    };

/** A particle with `maxOccurs="0"` is left out of the graph. */
export interface Particle {
  readonly location: SourceLocation;
  readonly min: number;
  /** `Infinity` for "unbounded". */
  readonly max: number;
  readonly term: ElementDeclaration | ModelGroup | Wildcard;
  /** Of an element or group reference. */
  readonly documentation: string | undefined;
}

/** Particles that occur in order, as alternatives, or in any order. */
export interface ModelGroup extends Component {
  readonly kind: "sequence" | "choice" | "all";
  readonly particles: readonly Particle[];
  /** The name of the group definition that this is the body of. */
  readonly name: string | undefined;
}

/** An `any` or `anyAttribute`: the names that it admits, and how strictly a match is validated. */
export interface Wildcard extends Component {
  readonly kind: "wildcard";
  readonly namespaces: NamespaceConstraint;
  readonly processContents: "strict" | "lax" | "skip";
}

/** `##any` is "not" with an empty list; `##other` is "not" with the target namespace and "". */
export interface NamespaceConstraint {
  readonly kind: "only" | "not";
  readonly list: readonly string[];
  /** From `notQName`: names, `##defined` and `##definedSibling`. */
  readonly notNames?: readonly Named[] | undefined;
  readonly notDefined?: boolean | undefined;
  readonly notSiblings?: boolean | undefined;
}

/** The `default` or `fixed` value of an element or attribute. */
export interface ValueConstraint {
  readonly kind: "default" | "fixed";
  readonly value: Literal;
}

/** A global or local element, with its type. */
export interface ElementDeclaration extends Component, Named {
  readonly kind: "element";
  readonly isGlobal: boolean;
  readonly type: TypeDefinition;
  /** False if the schema gave no type, so that it is `anyType` or its head's. */
  readonly declaresType: boolean;
  readonly nillable: boolean;
  readonly abstract: boolean;
  readonly valueConstraint: ValueConstraint | undefined;
  readonly block: ReadonlySet<Derivation>;
  readonly final: ReadonlySet<Derivation>;
  readonly substitutionHeads: readonly ElementDeclaration[];
  /** Every other element that may stand for this one, at any remove: not abstract and not blocked. */
  readonly substitutes: readonly ElementDeclaration[];
  readonly identityConstraints: readonly IdentityConstraint[];
  readonly alternatives?: readonly TypeAlternative[];
}

/** A global or local attribute, with its type. */
export interface AttributeDeclaration extends Component, Named {
  readonly kind: "attribute";
  readonly isGlobal: boolean;
  readonly type: SimpleTypeComponent;
  readonly declaresType: boolean;
  readonly valueConstraint: ValueConstraint | undefined;
  readonly inheritable?: boolean;
}

/** An attribute as one complex type or attribute group has it. */
export interface AttributeUse extends Component {
  readonly declaration: AttributeDeclaration;
  readonly required: boolean;
  /** The one in effect: the use's, else the declaration's. */
  readonly valueConstraint: ValueConstraint | undefined;
  /** Likewise. */
  readonly inheritable?: boolean;
}

/** A named model group, which content models can refer to. */
export interface GroupDefinition extends Component, Named {
  readonly kind: "group";
  readonly group: ModelGroup;
}

/** A named set of attributes, which complex types can refer to. */
export interface AttributeGroupDefinition extends Component, Named {
  readonly kind: "attributeGroup";
  readonly attributeUses: readonly AttributeUse[];
  readonly attributeWildcard: Wildcard | undefined;
}

/** A name that values of `xs:NOTATION` can refer to. */
export interface NotationDeclaration extends Component, Named {
  readonly kind: "notation";
  readonly publicId: string | undefined;
  readonly systemId: string | undefined;
}

/** A `unique`, `key` or `keyref`: the elements that it selects, and the fields that identify them. */
export interface IdentityConstraint extends Component, Named {
  readonly kind: "unique" | "key" | "keyref";
  readonly selector: IdentityXPath;
  readonly fields: readonly IdentityXPath[];
  readonly refer: IdentityConstraint | undefined;
}

/** The selector or a field of an identity constraint, as written and as parsed. */
export interface IdentityXPath {
  readonly source: string;
  /** The alternatives between `|`. */
  readonly paths: readonly IdentityPath[];
}

/** One alternative of a selector or field: steps down to an element, and perhaps its attribute. */
export interface IdentityPath {
  /** Starts with `.//`. */
  readonly anyDepth: boolean;
  /** The child steps, without any `.`. */
  readonly steps: readonly NameTest[];
  readonly attribute: NameTest | undefined;
}

/** An undefined part matches anything. */
export interface NameTest {
  readonly namespace: string | undefined;
  readonly local: string | undefined;
}

/** What the WSDLs of a set say beside their schemas. */
export interface ServiceDescription {
  readonly bindings: readonly ServiceBinding[];
}

/** The version of SOAP that a binding speaks. */
export type SoapVersion = "1.1" | "1.2";

/** A WSDL binding to SOAP, joined with its port type. */
export interface ServiceBinding extends Component, Named {
  readonly soapVersion: SoapVersion;
  /** That of its first port. */
  readonly address: string | undefined;
  /** Without those that have a fault. Several may have one name. */
  readonly operations: readonly ServiceOperation[];
}

/** An operation, as one binding sends it. */
export interface ServiceOperation extends Component {
  readonly name: string;
  readonly style: "document" | "rpc";
  readonly isEncoded: boolean;
  readonly soapAction: string;
  /** The request's action in WS-Addressing. */
  readonly addressingAction: string;
  readonly input: ServiceMessage;
  /** Undefined if the operation is one-way. */
  readonly output: ServiceMessage | undefined;
  /** By the names of the `fault` elements. */
  readonly faults: readonly ServicePart[];
}

/** A request or a response. Its elements are global, or else synthetic: made from the WSDL, and in no schema. */
export interface ServiceMessage {
  /** Undefined if the body is empty. */
  readonly body: ElementDeclaration | undefined;
  /** The element is not sent: its type describes `Body` itself. */
  readonly isUnwrapped: boolean;
  /** By the names of their parts. */
  readonly headers: readonly ServicePart[];
}

/** A header, or an entry of a fault's detail. */
export interface ServicePart {
  readonly name: string;
  readonly element: ElementDeclaration;
  /** It may differ from the operation's body in this. */
  readonly isEncoded: boolean;
}
