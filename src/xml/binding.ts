import type { ElementDeclaration } from './complex-type.js';
import type { XmlName } from './names.js';
import type { SchemaModule } from './schema-module.js';

/** All generated schemas: finds the class for a root element, or for one under a wildcard. */
export class Binding {
  private readonly schemas: ReadonlyMap<string, readonly [namespace: string, module: () => SchemaModule]>;

  /** Generated code calls this. A module is not touched until one of its elements is met. */
  constructor(schemas: readonly (readonly [namespace: string, module: () => SchemaModule])[]) {
    this.schemas = new Map(schemas.map((schema) => [schema[0], schema]));
  }

  /** Whether a schema describes this namespace. */
  knows(namespace: string): boolean {
    return this.schemas.has(namespace);
  }

  /** The schema's own string for a namespace, which compares with the schema's names at a glance. @internal */
  intern(namespace: string): string {
    return this.schemas.get(namespace)?.[0] ?? namespace;
  }

  /** The top-level element of this name. @internal */
  globalElement(name: XmlName): ElementDeclaration | undefined {
    return this.schemas.get(name.namespace)?.[1]().globalElement(name.localName);
  }
}
