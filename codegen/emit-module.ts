import {
  StructureKind,
  type ClassDeclarationStructure,
  type InterfaceDeclarationStructure,
  type StatementStructures,
} from 'ts-morph';
import type { SimpleType } from '../src/xml/simple-type.js';
import { BUILTIN_MODULE } from './builtin-types.js';
import {
  constant,
  docText,
  documentType,
  propertyName,
  quote,
  simpleTypeStatements,
  typeScriptType,
} from './emit-simple-types.js';
import { TableEmitter } from './emit-tables.js';
import type { ComplexTypeModel, ModuleModel, SchemaModel, TypeReference } from './model.js';
import { needsNoInput, propertiesOf, type Property } from './properties.js';
import { SchemaError } from './xsd-node.js';

/** An element name, by module. */
export interface ElementName {
  module: string;
  name: string;
}

const MOST_NAMES_LISTED = 8;

/** One getter for a whole module, because a member on each of some 1,500 classes slows every import. */
const BASE_CLASS = {
  kind: StructureKind.Class,
  name: 'SchemaElement',
  isAbstract: true,
  typeParameters: ['Init'],
  extends: 'rt.XmlElement<Init>',
  docs: ['An element of this module.'],
  getAccessors: [
    {
      name: 'definition',
      isStatic: true,
      returnType: 'rt.ComplexType',
      docs: ['The attributes and content model of the class.'],
      statements: 'return schemaModule.define(this);',
    },
  ],
} satisfies ClassDeclarationStructure;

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
    const { name, namespace, unprefixed, simpleTypes, complexTypes } = this.module;
    const identity = `{ uri: ${quote(namespace)}, prefix: ${quote(unprefixed ? '' : name)} }`;
    const tables = new TableEmitter(this.module);
    const classes = [...complexTypes.values()].flatMap((type) => this.complexType(type, tables));
    const schema = tables.expression();
    for (const other of tables.imports) if (other !== name) this.imports.add(other);
    return [
      constant('schemaNamespace', 'rt.Namespace', identity, 'The namespace of this module.'),
      ...[...simpleTypes].flatMap(([key, type]) => simpleTypeStatements(key, type, name === BUILTIN_MODULE)),
      ...(classes.length > 0 ? [BASE_CLASS, ...classes] : []),
      constant('schemaModule', 'rt.SchemaModule', schema, 'The content models and top-level elements of this module.'),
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

  private complexType(type: ComplexTypeModel, tables: TableEmitter): StatementStructures[] {
    const properties = propertiesOf(type, this.module.name);
    return [
      this.initInterface(type, properties),
      this.memberInterface(type, properties),
      this.elementClass(type, properties, tables),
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

  private elementClass(
    type: ComplexTypeModel,
    properties: readonly Property[],
    tables: TableEmitter,
  ): ClassDeclarationStructure {
    const qualified = `${this.module.name}:${type.name}`;
    const names = this.elementsByType.get(qualified) ?? [];
    const listed = names.slice(0, MOST_NAMES_LISTED).map(({ module, name }) => `\`${module}:${name}\``);
    const usage = names.length === 0 ? 'a base of other types' : `the type of ${listed.join(', ')}`;
    // A name from another module would make that module, and all that it imports, a dependency of this one.
    tables.addModel(type, properties, names[0]?.module === this.module.name ? names[0].name : undefined);
    return {
      kind: StructureKind.Class,
      name: type.name,
      isExported: true,
      extends: `${BASE_CLASS.name}<${type.name}Init>`,
      docs: [`\`${qualified}\`, ${usage}${names.length > listed.length ? ' and others' : ''}.`],
    };
  }
}
