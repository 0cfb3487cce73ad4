import type { SimpleType, Unit } from '../src/xml/simple-type.js';
import { BUILTIN_MODULE, BUILTIN_TYPES, countsBytes } from './builtin-types.js';
import { compilePatterns } from './pattern.js';
import type { QualifiedName, SchemaIndex } from './schema-index.js';
import type { XsdNode } from './xsd-node.js';

type Facets = { -readonly [K in keyof SimpleType]: SimpleType[K] };

/** Reads simple types, folding the facets of base types in. */
export class SimpleTypeReader {
  constructor(
    private readonly index: SchemaIndex,
    private readonly units: ReadonlyMap<string, Unit>,
  ) {}

  /** A named or built-in type. */
  named(name: QualifiedName, at: XsdNode): SimpleType {
    const missing = (): never => at.fail(`the simple type ${name.module}:${name.name} is not defined or not supported`);
    if (name.module === BUILTIN_MODULE) return BUILTIN_TYPES.get(name.name) ?? missing();
    const type = this.read(this.index.find('simpleType', name) ?? missing());
    const unit = this.units.get(`${name.module}:${name.name}`);
    return unit ? { ...type, unit } : type;
  }

  /** The type that an `xsd:simpleType` element defines. */
  read(node: XsdNode): SimpleType {
    node.allow('name', 'final');
    const [body, extra] = node.children;
    if (!body || extra) return node.fail('xsd:simpleType needs exactly one restriction, union or list');
    if (body.tag === 'restriction') return this.restriction(body);
    if (body.tag === 'list') return { kind: 'list', members: this.referenced(body, 'itemType') };
    if (body.tag !== 'union') return body.unsupported();

    return { kind: 'union', members: this.referenced(body, 'memberTypes') };
  }

  /** The types that an attribute names, then those defined inline. */
  private referenced(node: XsdNode, attribute: string): SimpleType[] {
    node.allow(attribute);
    const names = node.attribute(attribute)?.match(/\S+/g) ?? [];
    return [
      ...names.map((name) => this.named(this.index.resolve(name, node), node)),
      ...node.children.filter(({ tag }) => tag === 'simpleType').map((child) => this.read(child)),
    ];
  }

  private restriction(node: XsdNode): SimpleType {
    const [base = node.fail('the restriction has no base')] = this.referenced(node, 'base');
    const type: Facets = { ...base };
    const valuesOf = (tag: string): string[] =>
      node.children.filter((facet) => facet.tag === tag).map((facet) => facet.required('value'));
    for (const facet of node.children) {
      if (!['simpleType', 'enumeration', 'pattern'].includes(facet.tag)) applyBound(type, facet);
    }
    const [values, patterns] = [valuesOf('enumeration'), valuesOf('pattern')];
    if (values.length > 0) type.values = values;
    try {
      if (patterns.length > 0) type.patterns = [...(base.patterns ?? []), compilePatterns(patterns)];
    } catch (error) {
      node.fail(error instanceof Error ? error.message : 'the pattern is not supported');
    }
    return type;
  }
}

function applyBound(type: Facets, facet: XsdNode): void {
  facet.allow('value', 'fixed');
  if (facet.tag === 'whiteSpace') {
    type.keepsSpace = facet.required('value') !== 'collapse';
    return;
  }
  const value = Number(facet.required('value'));
  const isLength = /ength$/.test(facet.tag);
  if (Number.isNaN(value) || !(isLength ? ['string'] : ['integer', 'decimal']).includes(type.kind)) facet.unsupported();
  const characters = countsBytes(type) ? value * 2 : value;
  // The nearest value inside an exclusive bound.
  const step = type.kind === 'integer' ? 1 : Math.max(Math.abs(value) * Number.EPSILON, Number.MIN_VALUE);
  if (facet.tag === 'length') type.minLength = type.maxLength = characters;
  else if (facet.tag === 'minLength') type.minLength = characters;
  else if (facet.tag === 'maxLength') type.maxLength = characters;
  else if (facet.tag === 'minInclusive') type.min = value;
  else if (facet.tag === 'maxInclusive') type.max = value;
  else if (facet.tag === 'minExclusive') type.min = value + step;
  else if (facet.tag === 'maxExclusive') type.max = value - step;
  else facet.unsupported();
}
