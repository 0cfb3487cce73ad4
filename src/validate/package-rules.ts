import * as ct from '../../generated/ct.js';
import * as rel from '../../generated/rel.js';
import * as r from '../../generated/r.js';
import { IMAGE_RELATIONSHIP, PartKinds } from '../core/part-kinds.js';
import type { Part } from '../opc/part.js';
import { isRelationshipsName, keyOf } from '../opc/part-names.js';
import type { Relationships } from '../opc/relationships.js';
import { forEach, type ElementRule } from './element-rule.js';
import { repeats, type Report } from './finding.js';

const { slide, slideLayout, slideMaster, notesMaster } = PartKinds;

/** The type of relationship that an element's id must name, by the element's local name. */
const TYPE_BY_ELEMENT = new Map([
  ['sldId', slide.relationship],
  ['sld', slide.relationship],
  ['sldLayoutId', slideLayout.relationship],
  ['sldMasterId', slideMaster.relationship],
  ['notesMasterId', notesMaster.relationship],
  ['blip', IMAGE_RELATIONSHIP],
]);
const CONTENT_TYPE_BY_RELATIONSHIP = new Map<string, string>(
  Object.values(PartKinds).flatMap((kind) =>
    kind === PartKinds.presentation ? [] : [[kind.relationship, kind.contentType]],
  ),
);

/** Zip tools and Office itself leave these behind, and every reader passes over them. */
export function isTrash({ name }: Part): boolean {
  return keyOf(name).startsWith('/[trash]/');
}

/** Checks the name and content type of a part. */
export function checkPartEntry(part: Part, report: Report): void {
  if (part.contentType === '') report('content-type', undefined, 'The part has no content type.');
  if (/\s/.test(part.name) && !isRelationshipsName(part.name))
    report('part-name', undefined, 'The name of the part holds a space.');
}

/** Checks the relationships of a part or of the package. `report` is about the part that holds them. */
export function checkRelationships(relationships: Relationships, report: Report): void {
  for (const { id, type, target, isExternal, part, element } of relationships) {
    const expected = CONTENT_TYPE_BY_RELATIONSHIP.get(type);
    if (isExternal) {
      if (target === '') report('empty-target', element, `${id} has an empty target.`);
    } else if (!part) {
      // PowerPoint writes these itself, for a link that it has lost and for a place in the same file.
      const isTolerated = /(?:^|\/)NULL$|^#/.test(target);
      report(
        isTolerated ? 'null-target' : 'missing-target',
        element,
        `${id} leads to ${target}, which is not in the file.`,
      );
    } else if (expected !== undefined && part.contentType.toLowerCase() !== expected.toLowerCase()) {
      report(
        'relationship-type',
        element,
        `${id} must lead to a part of type ${expected}, but ${part.name} is ${part.contentType}.`,
      );
    }
  }
}

const relationshipIds: ElementRule = (element, report, part) => {
  for (const { name, value } of element.treeNode.attributes) {
    if (name.namespace !== r.schemaNamespace.uri || value === '') continue;
    const [relationship, expected] = [part.relationships.get(value), TYPE_BY_ELEMENT.get(element.nodeName.localName)];
    if (!relationship)
      report(
        'unknown-relationship-id',
        element,
        `${name.qualifiedName} names ${value}, which the part has no relationship for.`,
      );
    else if (expected !== undefined && relationship.type !== expected) {
      report(
        'relationship-type',
        element,
        `${name.qualifiedName} must name a relationship of type ${expected}, not ${relationship.type}.`,
      );
    }
  }
};

/** The rules for relationship ids, relationships parts and the content types. */
export const PACKAGE_RULES: readonly ElementRule[] = [
  relationshipIds,
  forEach(rel.CT_Relationships, (list, report) => {
    for (const it of repeats(list.Relationship, ({ Id }) => Id))
      report('duplicate-relationship-id', it, `The id ${it.Id} is used twice.`);
    const [, second] = list.Relationship.filter(({ Type }) => Type.endsWith('/metadata/core-properties'));
    if (second) report('second-core-properties', second, 'A package has at most one core-properties part.');
  }),
  forEach(ct.CT_Types, (types, report, part) => {
    for (const it of types.Override.filter(({ PartName }) => !part.package.getPart(PartName))) {
      report('override-without-part', it, `${it.PartName} has a content type, but is not in the file.`);
    }
    const repeated = [
      ...repeats(types.Override, ({ PartName }) => keyOf(PartName)),
      ...repeats(types.Default, ({ Extension }) => keyOf(Extension)),
    ];
    for (const it of repeated) report('content-type', it, 'An earlier entry gives a content type for the same name.');
  }),
];
