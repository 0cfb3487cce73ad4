import type * as a from '../../generated/a.js';
import type * as c from '../../generated/c.js';
import { checkBoolean, checkEnum } from '../core/checks.js';
import { checkWritable } from '../core/context.js';
import { invalidOperation, invalidValue } from '../errors.js';
import { draftChild } from '../xml/members.js';
import { viewOf, type XmlElement, type XmlNode } from '../xml/nodes.js';
import { describeType, formatValue, writableMembers, type SimpleType } from '../xml/simple-type.js';
import type { ChildKey, ChildOf, InitOf, ItemOf, ListKey } from '../xml/typing.js';
import { checkNumberFormat } from './data/chart-data.js';
import { textProperties } from './model/look.js';
import { escapeXstring, unescapeXstring } from './workbook/cells.js';

// Nearly every setting of a chart is an element with one `val`. These check a caller's value and give that element's init.

/** Any finite number. */
const ANY_NUMBER: SimpleType = { kind: 'decimal' };

/** The element for a number of a simple type. */
export function numberSetting(
  property: string,
  val: number | undefined,
  type = ANY_NUMBER,
): { val: number } | undefined {
  if (val === undefined) return undefined;
  if (Number.isFinite(val) && formatValue(type, val) !== undefined) return { val };
  throw invalidValue(property, val, describeType(writableMembers(type)[0] ?? type));
}

/** The element for a boolean. */
export function booleanSetting(property: string, val: boolean | undefined): { val: boolean } | undefined {
  return val === undefined ? undefined : { val: checkBoolean(property, val) };
}

/** The element for a value of an enum. */
export function enumSetting<T extends string>(
  property: string,
  val: T | undefined,
  members: Readonly<Record<string, unknown>>,
): { val: T } | undefined {
  checkEnum(property, val, members);
  return val === undefined ? undefined : { val };
}

/** The number format in an element, unless it follows the data. */
export function readNumberFormat(numFmt: c.CT_NumFmt | undefined): string | undefined {
  return numFmt && !numFmt.sourceLinked ? unescapeXstring(numFmt.formatCode) : undefined;
}

/** The element for a number format. `undefined` follows the data. */
export function numberFormatSetting(format: string | undefined): c.CT_NumFmtInit {
  const formatCode = format === undefined ? 'General' : escapeXstring(checkNumberFormat('numberFormat', format));
  return { formatCode, sourceLinked: format === undefined };
}

/** An element, if it is of a kind that has a setting. */
export function ifHaving<T extends XmlElement, K extends string>(
  element: T,
  key: K,
): Extract<T, Record<K, unknown>> | undefined {
  // The check is what `Extract` states.
  return key in element ? (element as Extract<T, Record<K, unknown>>) : undefined;
}

/** An element that is about to be given a setting. Throws if it is of a kind that has none. */
export function having<T extends XmlElement, K extends string>(
  element: T,
  key: K,
  property: string,
  owners: string,
): Extract<T, Record<K, unknown>> {
  checkWritable(element);
  const able = ifHaving(element, key);
  if (!able) throw invalidOperation(`${property} cannot be set here: only ${owners} have it.`);
  return able;
}

/** A stand-in for a new child, even if there is one already. On the first write it joins a list, or replaces the one. */
export function draftNew<T extends XmlElement, K extends ListKey<T>>(
  parent: T,
  key: K,
  init: InitOf<ItemOf<T, K>>,
): ItemOf<T, K>;
export function draftNew<T extends XmlElement, K extends ChildKey<T>>(
  parent: T,
  key: K,
  init: InitOf<ChildOf<T, K>>,
): ChildOf<T, K>;
export function draftNew(parent: XmlElement, key: string, init: unknown): XmlNode {
  const member = parent.treeNode.type?.model.byKey.get(key);
  if (member?.kind !== 'child') throw invalidValue('A child', key, 'one that the element can hold');
  return viewOf(draftChild(parent.treeNode, member, init));
}

/** The formatting that all text of a body starts from, as a draft if it has none. */
export function defaultRunOf(body: a.CT_TextBody): a.CT_TextCharacterProperties {
  return (body.p[0] ?? draftNew(body, 'p', {})).draft('pPr').draft('defRPr');
}

/** A `c:txPr` with nothing set. */
export const PLAIN_TEXT = textProperties();

/** The own text of a title or label. A draft takes over the formatting that the element had without, or else `look`. */
export function richTextOf(owner: c.CT_Title | c.CT_DLbl, look: a.CT_TextBodyInit): a.CT_TextBody {
  return owner.draft('tx').draft('rich', owner.txPr ? { children: owner.txPr.childElements } : look);
}
