import { StructureKind, VariableDeclarationKind, type StatementStructures } from 'ts-morph';
import { describeType, writableMembers, type SimpleType } from '../src/xml/simple-type.js';

/** A TypeScript string literal. */
export function quote(text: string): string {
  return `'${text.replace(/[\\']/g, '\\$&').replaceAll('\r', '\\r').replaceAll('\n', '\\n')}'`;
}

/** A key of an object or interface, quoted if it must be. */
export function propertyName(key: string): string {
  return /^[A-Za-z_]\w*$/.test(key) ? key : quote(key);
}

/** Text that is safe inside a doc comment. */
export function docText(text: string): string {
  return text.replaceAll('*/', '*\\/');
}

/** What a type allows, for a doc comment. Patterns and other syntax are set as code. */
export function documentType(type: SimpleType): string {
  return docText(describeType(type).replace(/(?<=matches )\S+/g, '`$&`'));
}

function alternativesOf(type: SimpleType): string[] {
  switch (type.kind) {
    case 'string':
      return type.values?.map(quote) ?? ['string'];
    case 'union':
      return writableMembers(type).flatMap(alternativesOf);
    case 'list':
      return [`readonly (${writableMembers(type).map(typeScriptType).join(' | ')})[]`];
    case 'boolean':
      return ['boolean'];
    default:
      return type.values?.map((value) => String(Number(value))) ?? ['number'];
  }
}

/** The TypeScript type of the values of a simple type. */
export function typeScriptType(type: SimpleType): string {
  return [...new Set(alternativesOf(type))].join(' | ');
}

function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${key}: ${literal(item)}`)
    .join(', ')} }`;
}

/** An exported constant. */
export function constant(name: string, type: string, initializer: string, doc: string): StatementStructures {
  return {
    kind: StructureKind.VariableStatement,
    declarationKind: VariableDeclarationKind.Const,
    isExported: true,
    docs: [doc],
    declarations: [{ name, type, initializer }],
  };
}

/** The facets of a simple type as a constant and, unless it is built in, its values as a type of the same name. */
export function simpleTypeStatements(name: string, type: SimpleType, isBuiltin: boolean): StatementStructures[] {
  const facets = constant(name, 'rt.SimpleType', literal(type), `The facets of \`${name}\`.`);
  if (isBuiltin) return [facets];
  const docs = [`\`${name}\`: ${documentType(type)}.`];
  return [{ kind: StructureKind.TypeAlias, name, isExported: true, docs, type: typeScriptType(type) }, facets];
}
