import { declareElement, type ElementDeclaration } from './complex-type.js';
import type { ElementContent, Namespace } from './definition.js';
import type { XmlName } from './names.js';

/** The top-level elements of one namespace. */
export interface SchemaModule {
  /** The namespace. */
  readonly namespace: Namespace;
  /** Its top-level elements by local name. Deferred, because modules import each other in cycles. */
  readonly elements: () => ReadonlyMap<string, ElementContent>;
}

/** All generated schemas: finds the class for a root element, or for one under a wildcard. */
export class Binding {
  private readonly modules: ReadonlyMap<string, SchemaModule>;
  private readonly elements = new Map<SchemaModule, ReadonlyMap<string, ElementContent>>();

  /** Generated code calls this. */
  constructor(modules: readonly SchemaModule[]) {
    this.modules = new Map(modules.map((module) => [module.namespace.uri, module]));
  }

  /** Whether a schema describes this namespace. */
  knows(namespace: string): boolean {
    return this.modules.has(namespace);
  }

  /** The top-level element of this name. @internal */
  globalElement(name: XmlName): ElementDeclaration | undefined {
    const module = this.modules.get(name.namespace);
    if (!module) return undefined;
    if (!this.elements.has(module)) this.elements.set(module, module.elements());
    const content = this.elements.get(module)?.get(name.localName);
    return content && declareElement(module.namespace, name.localName, content);
  }
}
