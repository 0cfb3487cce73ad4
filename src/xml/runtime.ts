// All that generated modules need from the runtime.

export { Binding } from './binding.js';
export type { ComplexType } from './complex-type.js';
export type { Namespace } from './definition.js';
export { XmlElement } from './nodes.js';
export { SchemaModule } from './schema-module.js';
export type { SimpleType } from './simple-type.js';
export type { ElementInit } from './typing.js';
