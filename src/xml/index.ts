export type { Namespace } from './definition.js';
export { marshal, type MarshalOptions } from './document.js';
export type { XmlName } from './names.js';
export {
  AlternateBranch,
  AlternateContent,
  RawNode,
  SimpleElement,
  XmlElement,
  XmlNode,
  type AlternateContentInit,
} from './nodes.js';
export type { SimpleType } from './simple-type.js';
export type { XmlAttribute } from './tree.js';
export type { ElementClass, ElementInit, InitOf } from './typing.js';
