import type { Unit } from '../src/xml/simple-type.js';
import { BUILTIN_MODULE, BUILTIN_TYPES } from './builtin-types.js';
import type {
  AttributeModel,
  ComplexTypeModel,
  ModuleModel,
  ParticleModel,
  SchemaModel,
  TypeReference,
} from './model.js';
import { SimpleTypeReader } from './read-simple-types.js';
import { SchemaIndex } from './schema-index.js';
import type { BindingConfig } from './sources.js';
import { SchemaError, XSD_NAMESPACE, XsdNode, type SchemaFile } from './xsd-node.js';

/** What the reader needs to know beyond the schemas. */
export type ReaderOptions = Pick<BindingConfig, 'handledByRuntime' | 'units'>;

const OCCURS = ['minOccurs', 'maxOccurs'];

function emptyModule(name: string, namespace: string, unprefixed: boolean): ModuleModel {
  return { name, namespace, unprefixed, simpleTypes: new Map(), complexTypes: new Map(), elements: new Map() };
}

function processingOf(wildcard: XsdNode): 'strict' | 'lax' | 'skip' {
  const processing = wildcard.attribute('processContents') ?? 'strict';
  if (processing === 'strict' || processing === 'lax' || processing === 'skip') return processing;
  return wildcard.fail(`processContents="${processing}" is not supported`);
}

function occursOf(node: XsdNode): { min: number; max: number } {
  const max = node.attribute('maxOccurs') ?? '1';
  return { min: Number(node.attribute('minOccurs') ?? 1), max: max === 'unbounded' ? Infinity : Number(max) };
}

class SchemaReader {
  readonly model: SchemaModel = new Map();
  private readonly index: SchemaIndex;
  private readonly simpleTypes: SimpleTypeReader;
  private readonly anonymousTypes = new Map<object, TypeReference>();
  private readonly openGroups = new Set<XsdNode>();

  constructor(
    schemas: readonly SchemaFile[],
    private readonly options: ReaderOptions,
  ) {
    this.index = new SchemaIndex(schemas);
    this.simpleTypes = new SimpleTypeReader(this.index, this.unitsByType());
    const builtins = emptyModule(BUILTIN_MODULE, XSD_NAMESPACE, false);
    this.model.set(BUILTIN_MODULE, { ...builtins, simpleTypes: new Map(BUILTIN_TYPES) });
    const roots = schemas.map((schema) => XsdNode.root(schema));
    for (const root of roots) {
      const { prefix, unprefixed } = root.schema;
      this.model.set(prefix, emptyModule(prefix, root.required('targetNamespace'), unprefixed));
    }
    for (const root of roots) for (const node of root.children) this.readDefinition(node);
  }

  private unitsByType(): Map<string, Unit> {
    const units = new Map<string, Unit>();
    for (const unit of ['emu', 'hundredthPoint', 'thousandthPercent', 'percent'] as const) {
      for (const qualified of this.options.units[unit] ?? []) {
        const [module = '', name = ''] = qualified.split(':');
        if (!this.index.find('simpleType', { module, name }))
          throw new SchemaError(`units: no type is named ${qualified}`);
        units.set(qualified, unit);
      }
    }
    return units;
  }

  private moduleOf(node: XsdNode): ModuleModel {
    return this.model.get(node.schema.prefix) ?? node.fail('the schema has no module');
  }

  private readDefinition(node: XsdNode): void {
    const module = this.moduleOf(node);
    const name = node.attribute('name') ?? '';
    if (node.tag === 'simpleType')
      module.simpleTypes.set(name, this.simpleTypes.named({ module: module.name, name }, node));
    if (node.tag === 'complexType') module.complexTypes.set(name, this.complexType(node, name));
    if (node.tag === 'element') {
      node.allow('name', 'type');
      module.elements.set(name, this.typeOf(node));
    }
  }

  private reference(qualified: string, at: XsdNode): TypeReference {
    const name = this.index.resolve(qualified, at);
    if (this.index.find('complexType', name)) return { kind: 'complex', ...name };
    this.simpleTypes.named(name, at);
    return { kind: 'simple', ...name };
  }

  /** The type of an element or attribute declaration. An anonymous one is named after the declaration. */
  private typeOf(declaration: XsdNode): TypeReference {
    const [inline, extra] = declaration.children;
    extra?.unsupported();
    const named = declaration.attribute('type');
    if (named !== undefined) return inline ? inline.unsupported() : this.reference(named, declaration);
    if (!inline) {
      const isAttribute = declaration.tag === 'attribute';
      return isAttribute
        ? { kind: 'simple', module: BUILTIN_MODULE, name: 'string' }
        : declaration.fail('the element has no type');
    }
    const known = this.anonymousTypes.get(inline.element);
    if (known) return known;
    if (inline.tag !== 'simpleType' && inline.tag !== 'complexType') inline.unsupported();
    const module = this.moduleOf(declaration);
    const kind = inline.tag === 'simpleType' ? 'simple' : 'complex';
    const stem = `${kind === 'simple' ? 'ST' : 'CT'}_${declaration.required('name').replace(/\W/g, '_')}`;
    const isTaken = (name: string): boolean =>
      this.index.find(inline.tag, { module: module.name, name }) !== undefined ||
      [...this.anonymousTypes.values()].some((other) => other.module === module.name && other.name === name);
    let name = stem;
    for (let suffix = 2; isTaken(name); suffix++) name = `${stem}${suffix}`;
    const reference: TypeReference = { kind, module: module.name, name };
    this.anonymousTypes.set(inline.element, reference);
    if (kind === 'simple') module.simpleTypes.set(name, this.simpleTypes.read(inline));
    else module.complexTypes.set(name, this.complexType(inline, name));
    return reference;
  }

  private complexType(node: XsdNode, name: string): ComplexTypeModel {
    node.allow('name', 'mixed');
    const type: ComplexTypeModel = { name, attributes: [], content: undefined, text: undefined, anyAttribute: false };
    if (node.attribute('mixed') === 'true') type.text = { kind: 'simple', module: BUILTIN_MODULE, name: 'string' };
    this.readBody(node, type);
    return type;
  }

  private readBody(node: XsdNode, type: ComplexTypeModel): void {
    for (const child of node.children.filter((it) => !this.isHandledByRuntime(it))) {
      if (child.tag === 'attribute') type.attributes.push(this.attribute(child));
      else if (child.tag === 'attributeGroup') this.readBody(this.index.follow(child), type);
      else if (child.tag === 'anyAttribute') type.anyAttribute = true;
      else if (child.tag === 'simpleContent' || child.tag === 'complexContent') this.readExtension(child, type);
      else {
        const particles = [type.content ?? [], this.particle(child) ?? []].flat();
        type.content = particles.length > 1 ? { kind: 'sequence', min: 1, max: 1, particles } : particles[0];
      }
    }
  }

  private readExtension(wrapper: XsdNode, type: ComplexTypeModel): void {
    wrapper.allow();
    const [extension = wrapper.fail('an extension is missing')] = wrapper.children;
    if (extension.tag !== 'extension') extension.unsupported();
    extension.allow('base');
    const base = this.reference(extension.required('base'), extension);
    const baseNode = this.index.find('complexType', base);
    if (baseNode) Object.assign(type, this.complexType(baseNode, type.name));
    else type.text = base;
    this.readBody(extension, type);
  }

  /** Markup compatibility is allowed everywhere, so references to it say nothing. */
  private isHandledByRuntime(node: XsdNode): boolean {
    const [prefix, name] = node.attribute('ref')?.split(':') ?? [];
    return name !== undefined && this.options.handledByRuntime.includes(node.namespaceOf(prefix ?? '') ?? '');
  }

  private isQualified(declaration: XsdNode): boolean {
    const form =
      declaration.attribute('form') ?? XsdNode.root(declaration.schema).attribute(`${declaration.tag}FormDefault`);
    return form === 'qualified';
  }

  private attribute(node: XsdNode): AttributeModel {
    node.allow('name', 'ref', 'type', 'use', 'default', 'form');
    if (node.attribute('use') === 'prohibited') node.fail('a prohibited attribute is not supported');
    const declaration = node.attribute('ref') === undefined ? node : this.index.follow(node);
    const type = this.typeOf(declaration);
    if (type.kind !== 'simple') node.fail('an attribute needs a simple type');
    return {
      name: declaration.required('name'),
      module: declaration !== node || this.isQualified(node) ? declaration.schema.prefix : undefined,
      type,
      required: node.attribute('use') === 'required',
      default: node.attribute('default') ?? declaration.attribute('default'),
    };
  }

  private particle(node: XsdNode): ParticleModel | undefined {
    const occurs = occursOf(node);
    switch (node.tag) {
      case 'element':
        return this.elementParticle(node);
      case 'any':
        node.allow('namespace', 'processContents', ...OCCURS);
        return {
          kind: 'any',
          namespaces: node.attribute('namespace') ?? '##any',
          processing: processingOf(node),
          ...occurs,
        };
      case 'group': {
        node.allow('ref', ...OCCURS);
        const definition = this.index.follow(node);
        if (this.openGroups.has(definition)) node.fail('a group that contains itself is not supported');
        this.openGroups.add(definition);
        const particles = definition.children.flatMap((child) => this.particle(child) ?? []);
        this.openGroups.delete(definition);
        return simplify({ kind: 'sequence', particles, ...occurs });
      }
      case 'sequence':
      case 'choice':
      case 'all':
        node.allow(...OCCURS);
        return simplify({
          kind: node.tag,
          particles: node.children.flatMap((child) => this.particle(child) ?? []),
          ...occurs,
        });
      default:
        return node.unsupported();
    }
  }

  private elementParticle(node: XsdNode): ParticleModel | undefined {
    node.allow('name', 'ref', 'type', 'form', 'default', 'targetNamespace', ...OCCURS);
    const reference = node.attribute('ref');
    if (this.isHandledByRuntime(node)) return undefined;
    const declaration = reference === undefined ? node : this.index.follow(node);
    if (declaration === node && !this.isQualified(node)) node.fail('an element in no namespace is not supported');
    const namespace = node.attribute('targetNamespace');
    return {
      kind: 'element',
      module: namespace === undefined ? declaration.schema.prefix : this.index.moduleOf(namespace, node),
      name: declaration.required('name'),
      type: this.typeOf(declaration),
      ...occursOf(node),
    };
  }
}

/** Drops a group around a single particle, where that changes nothing. */
function simplify(group: ParticleModel): ParticleModel {
  const [only, second] = 'particles' in group ? group.particles : [];
  if (!only || second) return group;
  if (group.min === 1 && group.max === 1) return only;
  return only.min === 1 && only.max === 1 ? { ...only, min: group.min, max: group.max } : group;
}

/** Builds the plain model. Throws a `SchemaError`, with file and line, at any construct that it cannot handle. */
export function readSchemas(schemas: readonly SchemaFile[], options: ReaderOptions): SchemaModel {
  return new SchemaReader(schemas, options).model;
}
