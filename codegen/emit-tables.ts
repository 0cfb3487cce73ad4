import type { Limit, StatedAttribute, StatedParticle, StatedType } from '../src/xml/schema-module.js';
import { propertyName, quote } from './emit-simple-types.js';
import type { ComplexTypeModel, ModuleModel, ParticleModel, TypeReference } from './model.js';
import type { Property } from './properties.js';

/** An object literal with a line for each entry. */
function table(entries: Iterable<readonly [key: string, value: string]>): string {
  const lines = [...entries].map(([key, value]) => {
    if (key === value) return `    ${key},\n`;
    return `    ${propertyName(key)}: ${value},\n`;
  });
  return lines.length === 0 ? '{}' : `{\n${lines.join('')}  }`;
}

/** Writes the tables of one module, in the form that `src/xml/schema-module.ts` reads. */
export class TableEmitter {
  /** The other modules that the tables refer to. */
  readonly imports = new Set<string>();
  private readonly models = new Map<string, string>();

  constructor(private readonly module: ModuleModel) {}

  /** Adds the model of a class. `element` is the name that an instance has until a parent gives it one. */
  addModel(type: ComplexTypeModel, properties: readonly Property[], element: string | undefined): void {
    const attributes = properties.flatMap(({ attribute, key, name, module }): StatedAttribute[] => {
      if (!attribute) return [];
      const qualified = module === undefined ? name : this.prefixed(module, name);
      const stated = [qualified, this.nameOf(attribute.type), attribute.required ? 'required' : 'optional'] as const;
      return [key === name ? [...stated] : [...stated, key]];
    });
    const stated: StatedType = {
      element,
      attributes: attributes.length > 0 ? attributes : undefined,
      anyAttribute: type.anyAttribute || undefined,
      text: type.text && this.nameOf(type.text),
      content: type.content && this.particle(type.content, properties),
    };
    this.models.set(type.name, quote(JSON.stringify(stated)));
  }

  /** The expression that makes the module's `SchemaModule`. */
  expression(): string {
    const elements = [...this.module.elements].map(([name, type]) => [name, quote(this.nameOf(type))] as const);
    const byName = (names: Iterable<string>): [string, string][] => [...names].map((name) => [name, name]);
    // An attribute in the module's own namespace has the prefix too.
    const imports = [...this.imports].map(
      (name) => [name, name === this.module.name ? '{ schemaModule }' : name] as const,
    );
    const types = byName([...this.module.simpleTypes.keys(), ...this.module.complexTypes.keys()]);
    const fields = Object.entries({ imports, types, elements, models: this.models }).map(
      ([name, entries]) => `  ${name}: ${table(entries)},\n`,
    );
    return `new rt.SchemaModule(${quote(this.module.name)}, schemaNamespace, () => ({\n${fields.join('')}}))`;
  }

  private prefixed(module: string, name: string): string {
    this.imports.add(module);
    return `${module}:${name}`;
  }

  private nameOf({ module, name }: Pick<TypeReference, 'module' | 'name'>): string {
    return module === this.module.name ? name : this.prefixed(module, name);
  }

  private particle(particle: ParticleModel, properties: readonly Property[]): StatedParticle {
    const { min } = particle;
    const max: Limit = particle.max === Infinity ? '*' : particle.max;
    if (particle.kind === 'any') return ['any', min, max, particle.namespaces, particle.processing];
    if (particle.kind !== 'element') {
      return [particle.kind, min, max, particle.particles.map((child) => this.particle(child, properties))];
    }
    const { module, name, type } = particle;
    const key = properties.find((it) => !it.attribute && it.name === name && it.module === module)?.key ?? name;
    const stated = ['element', min, max, this.nameOf(particle), this.nameOf(type)] as const;
    return key === name ? [...stated] : [...stated, key];
  }
}
