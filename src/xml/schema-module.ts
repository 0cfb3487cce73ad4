import { ComplexType, declareElement, type ElementDeclaration } from './complex-type.js';
import type {
  ElementContent,
  GroupParticle,
  Namespace,
  Particle,
  TypeDefinition,
  WildcardParticle,
} from './definition.js';
import type { SimpleType } from './simple-type.js';

// Generated modules state their content models as JSON text. As code they would take longer to compile, on every
// import, than a small program takes to run. A name of another module has that module's prefix, as in `r:id`.

/** An attribute, with the property that shows it if that is not its name. */
export type StatedAttribute = [name: string, type: string, use: 'required' | 'optional', key?: string];

/** One node of a content model. */
export type StatedParticle =
  | [kind: 'element', min: number, max: Limit, name: string, type: string, key?: string]
  | [kind: 'any', min: number, max: Limit, namespaces: string, processing: WildcardParticle['processing']]
  | [kind: GroupParticle['kind'], min: number, max: Limit, particles: StatedParticle[]];

/** The most occurrences of a particle. */
export type Limit = number | '*';

/** A complex type. The members are those of {@link TypeDefinition}, with names in place of what they stand for. */
export interface StatedType {
  element?: string | undefined;
  attributes?: StatedAttribute[] | undefined;
  anyAttribute?: boolean | undefined;
  text?: string | undefined;
  content?: StatedParticle | undefined;
}

/** What a generated module says of its schema. */
export interface SchemaTables {
  /** The other modules that it takes names from. */
  readonly imports: Readonly<Record<string, { readonly schemaModule: SchemaModule }>>;
  /** Its classes and simple types. */
  readonly types: Readonly<Record<string, ElementContent>>;
  /** The types of its top-level elements. */
  readonly elements: Readonly<Record<string, string>>;
  /** A {@link StatedType} for each of its classes, as JSON. */
  readonly models: Readonly<Record<string, string>>;
}

/** The types and top-level elements of one namespace. Nothing of it is read before it is needed. */
export class SchemaModule {
  private read: SchemaTables | undefined;
  private names: Map<unknown, string> | undefined;

  /** Generated code calls this. `state` is deferred because modules import each other in cycles. */
  constructor(
    private readonly name: string,
    /** The namespace. */
    readonly namespace: Namespace,
    private readonly state: () => SchemaTables,
  ) {}

  /** The type of a class of this module. Its `definition` getter calls this once, and is then replaced by the result. */
  define(elementClass: abstract new (...init: never) => object): ComplexType {
    const { types, models } = this.tables;
    this.names ??= new Map(Object.keys(models).map((name) => [types[name], name]));
    const name = this.names.get(elementClass);
    // A user's subclass has the type of the class that it extends.
    if (name === undefined) return (Object.getPrototypeOf(elementClass) as { definition: ComplexType }).definition;
    // The generator writes a model for each class, and the classes themselves are not abstract.
    const stated = (): StatedType => JSON.parse(models[name] ?? '') as StatedType;
    const value = new ComplexType(elementClass as new (node: never) => object, `${this.name}:${name}`, () =>
      this.definitionOf(stated()),
    );
    Object.defineProperty(elementClass, 'definition', { value });
    return value;
  }

  /** The top-level element of this name. @internal */
  globalElement(localName: string): ElementDeclaration | undefined {
    const { elements } = this.tables;
    const type = Object.hasOwn(elements, localName) ? elements[localName] : undefined;
    return type === undefined ? undefined : declareElement(this.namespace, localName, this.typeNamed(type));
  }

  private get tables(): SchemaTables {
    return (this.read ??= this.state());
  }

  private typeNamed(name: string): ElementContent {
    const [module = this, localName] = this.resolve(name);
    const type = module.tables.types[localName];
    if (!type) throw new TypeError(`The generated module ${this.name} does not list the type ${name}.`);
    return type;
  }

  private simpleTypeNamed(name: string): SimpleType {
    // The generator has checked that attributes and text have simple types.
    return this.typeNamed(name) as SimpleType;
  }

  /** The module of a name that has a prefix, and its local part. */
  private resolve(name: string): [SchemaModule | undefined, string] {
    const colon = name.indexOf(':');
    return colon < 0
      ? [undefined, name]
      : [this.tables.imports[name.slice(0, colon)]?.schemaModule, name.slice(colon + 1)];
  }

  private definitionOf({ element, attributes = [], anyAttribute = false, text, content }: StatedType): TypeDefinition {
    return {
      element: element === undefined ? undefined : { namespace: this.namespace, localName: element },
      attributes: attributes.map(([qualified, type, use, key]) => {
        const [module, name] = this.resolve(qualified);
        const namespace = module?.namespace;
        return { name, type: this.simpleTypeNamed(type), namespace, required: use === 'required', key: key ?? name };
      }),
      anyAttribute,
      text: text === undefined ? undefined : this.simpleTypeNamed(text),
      content: content && this.particleOf(content),
    };
  }

  private particleOf(stated: StatedParticle): Particle {
    const min = stated[1];
    const max = stated[2] === '*' ? Infinity : stated[2];
    if (stated[0] === 'any') return { kind: 'any', min, max, namespaces: stated[3], processing: stated[4] };
    if (stated[0] !== 'element') {
      return { kind: stated[0], min, max, particles: stated[3].map((particle) => this.particleOf(particle)) };
    }
    const [{ namespace } = this, localName] = this.resolve(stated[3]);
    const content = this.typeNamed(stated[4]);
    return { kind: 'element', min, max, namespace, localName, content, key: stated[5] ?? localName };
  }
}
