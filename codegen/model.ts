import type { SimpleType } from '../src/xml/simple-type.js';

// The plain model between the schemas and the emitter. Groups, attribute groups, references and
// base types are resolved; nothing here refers to libxmljs2 or ts-morph.

/** A type by module and name. */
export interface TypeReference {
  kind: 'simple' | 'complex';
  module: string;
  name: string;
}

interface Occurrence {
  min: number;
  max: number;
}

/** An element in a content model. */
export interface ElementModel extends Occurrence {
  kind: 'element';
  module: string;
  name: string;
  type: TypeReference;
}

/** An `xsd:any`. */
export interface WildcardModel extends Occurrence {
  kind: 'any';
  namespaces: string;
  processing: 'strict' | 'lax' | 'skip';
}

/** A sequence, choice or `xsd:all`. */
export interface GroupModel extends Occurrence {
  kind: 'sequence' | 'choice' | 'all';
  particles: ParticleModel[];
}

/** One node of a content model. */
export type ParticleModel = ElementModel | WildcardModel | GroupModel;

/** An attribute. `module` is set if it is in a namespace. */
export interface AttributeModel {
  name: string;
  module: string | undefined;
  type: TypeReference;
  required: boolean;
  default: string | undefined;
}

/** A complex type, with what it inherits folded in. */
export interface ComplexTypeModel {
  name: string;
  attributes: AttributeModel[];
  content: ParticleModel | undefined;
  text: TypeReference | undefined;
  anyAttribute: boolean;
}

/** One namespace, which becomes one module. */
export interface ModuleModel {
  /** The usual prefix, which also names the module. */
  name: string;
  namespace: string;
  unprefixed: boolean;
  simpleTypes: Map<string, SimpleType>;
  complexTypes: Map<string, ComplexTypeModel>;
  elements: Map<string, TypeReference>;
}

/** Every module by name. */
export type SchemaModel = Map<string, ModuleModel>;

/** The element particles under `particle`, in order. */
export function elementsOf(particle: ParticleModel | undefined): ElementModel[] {
  if (!particle || particle.kind === 'any') return [];
  return particle.kind === 'element' ? [particle] : particle.particles.flatMap(elementsOf);
}
