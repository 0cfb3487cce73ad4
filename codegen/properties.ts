import { XmlElement } from '../src/xml/nodes.js';
import { occurrenceOf } from '../src/xml/occurrence.js';
import {
  elementsOf,
  type AttributeModel,
  type ComplexTypeModel,
  type SchemaModel,
  type TypeReference,
} from './model.js';
import { SchemaError } from './xsd-node.js';

/** A property of a generated class, for an attribute or a child element. */
export interface Property {
  key: string;
  /** The module of its namespace, if it has one. */
  module: string | undefined;
  name: string;
  type: TypeReference;
  min: number;
  max: number;
  attribute: AttributeModel | undefined;
}

const INSTANCE_MEMBERS = ['treeNode', 'facade', 'schemaType', 'initType', 'textValue', 'children'];
const isReserved = (key: string): boolean => key in XmlElement.prototype || INSTANCE_MEMBERS.includes(key);
const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/**
 * The properties of a type in `module`. Each has its schema name; where two would share one, that of
 * another namespace takes its prefix (`rId`), and after that an element takes a suffix (`rtlElement`).
 */
export function propertiesOf(type: ComplexTypeModel, module: string): Property[] {
  const properties = type.attributes.map((attribute): Property => {
    return { ...attribute, key: attribute.name, min: Number(attribute.required), max: 1, attribute };
  });
  for (const element of elementsOf(type.content)) {
    const isSame = (other: { module: string | undefined; name: string }): boolean =>
      other.name === element.name && other.module === element.module;
    const earlier = properties.find((other) => !other.attribute && isSame(other));
    if (earlier && earlier.type.name !== element.type.name) {
      throw new SchemaError(`${module}:${type.name} declares ${element.name} with two types`);
    }
    if (earlier || !type.content) continue;
    const occurrence = occurrenceOf(type.content, (leaf) => leaf.kind === 'element' && isSame(leaf));
    properties.push({ ...element, ...occurrence, key: element.name, attribute: undefined });
  }

  const sharingKey = (): Property[] =>
    properties.filter((one) => properties.some((other) => other !== one && other.key === one.key));
  for (const property of sharingKey()) {
    if (property.module !== undefined && property.module !== module)
      property.key = property.module + capitalize(property.name);
  }
  for (const property of sharingKey()) if (!property.attribute) property.key += 'Element';
  for (const property of properties)
    if (isReserved(property.key)) property.key += property.attribute ? 'Attribute' : 'Element';
  const [clash] = sharingKey();
  if (clash) throw new SchemaError(`${module}:${type.name} has two members named ${clash.key}`);
  return properties;
}

/** Whether an element of this type is valid when made from an empty init object. */
export function needsNoInput(reference: TypeReference, model: SchemaModel): boolean {
  const type = model.get(reference.module)?.complexTypes.get(reference.name);
  if (!type) return false;
  const required = propertiesOf(type, reference.module).filter(({ min }) => min > 0);
  const fewestChildren = type.content ? occurrenceOf(type.content, () => true).min : 0;
  const hasOpenChoice = fewestChildren > required.reduce((total, { min }) => total + min, 0);
  return !hasOpenChoice && required.every((property) => !property.attribute && needsNoInput(property.type, model));
}
