import {
  StructureKind,
  type ClassDeclarationStructure,
  type InterfaceDeclarationStructure,
  type StatementStructures,
} from 'ts-morph';
import type { SimpleType } from '../src/xml/simple-type.js';
import { BUILTIN_MODULE } from './builtin-types.js';
import { constant, docText, documentType, quote, simpleTypeStatements, typeScriptType } from './emit-simple-types.js';
import type { ComplexTypeModel, ModuleModel, ParticleModel, SchemaModel, TypeReference } from './model.js';
import { needsNoInput, propertiesOf, type Property } from './properties.js';
import { SchemaError } from './xsd-node.js';

/** An element name, by module. */
export interface ElementName {
  module: string;
  name: string;
}

const MOST_NAMES_LISTED = 8;
const propertyName = (key: string): string => (/^[A-Za-z_]\w*$/.test(key) ? key : quote(key));

/** Turns one module of the model into statements. */
export class ModuleEmitter {
  /** The other modules that the statements refer to. */
  readonly imports = new Set<string>();

  constructor(
    private readonly module: ModuleModel,
    private readonly model: SchemaModel,
    /** The elements that have each complex type, top-level ones first, keyed by `module:type`. */
    private readonly elementsByType: ReadonlyMap<string, readonly ElementName[]>,
  ) {}

  statements(): StatementStructures[] {
    const { name, namespace, unprefixed, simpleTypes, complexTypes, elements } = this.module;
    const identity = `{ uri: ${quote(namespace)}, prefix: ${quote(unprefixed ? '' : name)} }`;
    const entries = [...elements].map(([element, type]) => `  [${quote(element)}, ${this.value(type)}],\n`).join('');
    const table = `{ namespace: schemaNamespace, elements: () => new Map<string, rt.ElementContent>([\n${entries}]) }`;
    return [
      constant('schemaNamespace', 'rt.Namespace', identity, 'The namespace of this module.'),
      ...[...simpleTypes].flatMap(([key, type]) => simpleTypeStatements(key, type, name === BUILTIN_MODULE)),
      ...[...complexTypes.values()].flatMap((type) => this.complexType(type)),
      constant('schemaModule', 'rt.SchemaModule', table, 'The top-level elements of this module.'),
    ];
  }

  private qualify(module: string, name: string): string {
    if (module === this.module.name) return name;
    this.imports.add(module);
    return `${module}.${name}`;
  }

  private value({ module, name }: TypeReference): string {
    return this.qualify(module, name);
  }

  private facets({ module, name }: TypeReference): SimpleType {
    const type = this.model.get(module)?.simpleTypes.get(name);
    if (!type) throw new SchemaError(`${module}:${name} is not a simple type`);
    return type;
  }

  private readType(type: TypeReference): string {
    return type.module === BUILTIN_MODULE ? typeScriptType(this.facets(type)) : this.value(type);
  }

  private propertyType({ type, min, max }: Property, forWriting: boolean): string {
    const read = this.readType(type);
    const item = forWriting && type.kind === 'complex' ? `${read} | ${read}Init` : read;
    if (max > 1) return `readonly ${item.includes('|') ? `(${item})` : item}[]`;
    return min > 0 ? item : `${item} | undefined`;
  }

  private describe({ module, name, type, min, max, attribute }: Property): string {
    const count = max === Infinity ? `${min} or more` : min === max ? `exactly ${min}` : `${min} to ${max}`;
    const occurs = max > 1 ? count : min > 0 ? 'required' : 'optional';
    const range = type.kind === 'simple' ? `: ${documentType(this.facets(type))}` : '';
    const fallback = attribute?.default === undefined ? '' : ` Default: \`${docText(attribute.default) || "''"}\`.`;
    const qualified = module === undefined ? name : `${module}:${name}`;
    return `${attribute ? 'Attribute' : 'Element'} \`${qualified}\`, ${occurs}${range}.${fallback}`;
  }

  private complexType(type: ComplexTypeModel): StatementStructures[] {
    const properties = propertiesOf(type, this.module.name);
    return [
      this.initInterface(type, properties),
      this.memberInterface(type, properties),
      this.elementClass(type, properties),
    ];
  }

  private initInterface(type: ComplexTypeModel, properties: readonly Property[]): InterfaceDeclarationStructure {
    const members = properties.map((property) => {
      const isOptional = property.min === 0 || (!property.attribute && needsNoInput(property.type, this.model));
      const base = this.propertyType({ ...property, min: 1 }, true);
      return {
        name: propertyName(property.key),
        hasQuestionToken: isOptional,
        type: isOptional ? `${base} | undefined` : base,
      };
    });
    if (type.text)
      members.push({ name: 'textValue', hasQuestionToken: true, type: `${this.readType(type.text)} | undefined` });
    return {
      kind: StructureKind.Interface,
      name: `${type.name}Init`,
      isExported: true,
      extends: ['rt.ElementInit'],
      docs: [`The members of a new {@link ${type.name}}.`],
      properties: members,
    };
  }

  /** Merges with the class. Child elements have accessors, because they accept init objects too. */
  private memberInterface(type: ComplexTypeModel, properties: readonly Property[]): InterfaceDeclarationStructure {
    const values = properties.filter((property) => property.type.kind === 'simple');
    const children = properties.filter((property) => property.type.kind === 'complex');
    const text = type.text && {
      name: 'textValue',
      type: this.readType(type.text),
      docs: [`The text: ${documentType(this.facets(type.text))}.`],
    };
    return {
      kind: StructureKind.Interface,
      name: type.name,
      isExported: true,
      properties: [
        { name: 'schemaType', isReadonly: true, type: quote(`${this.module.name}:${type.name}`) },
        ...(text ? [text] : []),
        ...values.map((it) => ({
          name: propertyName(it.key),
          type: this.propertyType(it, false),
          docs: [this.describe(it)],
        })),
      ],
      getAccessors: children.map((it) => ({
        name: propertyName(it.key),
        returnType: this.propertyType(it, false),
        docs: [this.describe(it)],
      })),
      setAccessors: children.map((it) => ({
        name: propertyName(it.key),
        parameters: [{ name: 'value', type: this.propertyType(it, true) }],
      })),
    };
  }

  private elementClass(type: ComplexTypeModel, properties: readonly Property[]): ClassDeclarationStructure {
    const qualified = `${this.module.name}:${type.name}`;
    const names = this.elementsByType.get(qualified) ?? [];
    const listed = names.slice(0, MOST_NAMES_LISTED).map(({ module, name }) => `\`${module}:${name}\``);
    const usage = names.length === 0 ? 'a base of other types' : `the type of ${listed.join(', ')}`;
    const fields = this.definitionFields(type, properties, names[0]).map((field) => `  ${field},\n`);
    return {
      kind: StructureKind.Class,
      name: type.name,
      isExported: true,
      extends: `rt.XmlElement<${type.name}Init>`,
      docs: [`\`${qualified}\`, ${usage}${names.length > listed.length ? ' and others' : ''}.`],
      // A getter, because running a field initializer for each of some 1,500 classes slows every import.
      getAccessors: [
        {
          name: 'definition',
          isStatic: true,
          returnType: 'rt.ComplexType',
          statements: `return rt.define(this, ${quote(qualified)}, () => ({
${fields.join('')}}));`,
        },
      ],
    };
  }

  private definitionFields(type: ComplexTypeModel, properties: readonly Property[], element?: ElementName): string[] {
    const attributes = properties.flatMap(({ attribute, key, name, module }) => {
      if (!attribute) return [];
      const fields = [`name: ${quote(name)}`, `type: ${this.value(attribute.type)}`];
      if (module !== undefined) fields.push(`namespace: ${this.namespace(module)}`);
      if (attribute.required) fields.push('required: true');
      if (key !== name) fields.push(`key: ${quote(key)}`);
      return `    { ${fields.join(', ')} },\n`;
    });
    // A name from another module would make that module, and all that it imports, a dependency of this one.
    const usualName = element?.module === this.module.name ? element.name : undefined;
    return [
      usualName === undefined ? [] : `element: { namespace: schemaNamespace, localName: ${quote(usualName)} }`,
      attributes.length === 0 ? [] : `attributes: [\n${attributes.join('')}  ]`,
      type.anyAttribute ? 'anyAttribute: true' : [],
      type.text ? `text: ${this.value(type.text)}` : [],
      type.content ? `content: ${this.particle(type.content, properties, '  ')}` : [],
    ].flat();
  }

  private namespace(module: string): string {
    return this.qualify(module, 'schemaNamespace');
  }

  private particle(particle: ParticleModel, properties: readonly Property[], indent: string): string {
    const occurs = `${particle.min}, ${particle.max}`;
    if (particle.kind === 'any')
      return `rt.any(${quote(particle.namespaces)}, ${quote(particle.processing)}, ${occurs})`;
    if (particle.kind === 'element') {
      const { module, name, type } = particle;
      const key = properties.find((it) => !it.attribute && it.name === name && it.module === module)?.key ?? name;
      return `rt.element(${this.namespace(module)}, ${quote(name)}, ${this.value(type)}, ${occurs}${key === name ? '' : `, ${quote(key)}`})`;
    }
    const inner = particle.particles.map((child) => `${indent}  ${this.particle(child, properties, `${indent}  `)},\n`);
    return `rt.group(${quote(particle.kind)}, ${occurs}, [\n${inner.join('')}${indent}])`;
  }
}
