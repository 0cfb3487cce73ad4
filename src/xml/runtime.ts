// All that generated modules need from the runtime.

export { Binding, type SchemaModule } from './binding.js';
export { define, type ComplexType } from './complex-type.js';
export { any, element, group, type ElementContent, type Namespace } from './definition.js';
export { XmlElement } from './nodes.js';
export type { SimpleType } from './simple-type.js';
export type { ElementInit } from './typing.js';
