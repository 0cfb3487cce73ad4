import * as dcterms from '../../generated/dcterms.js';
import { spellSeconds } from '../core/dates.js';

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

/** A `dcterms:created` or `dcterms:modified`, with the `xsi:type` without which Office refuses the file. */
export function newCoreDate(property: string, value: Date): dcterms.W3CDTF {
  const date = new dcterms.W3CDTF({ textValue: spellSeconds(property, value) });
  date.declareNamespace(dcterms.schemaNamespace);
  date.setAttribute('xsi:type', `${dcterms.schemaNamespace.prefix}:W3CDTF`, SCHEMA_INSTANCE);
  return date;
}
