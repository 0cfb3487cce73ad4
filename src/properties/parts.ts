import * as cp from '../../generated/cp.js';
import * as ep from '../../generated/ep.js';
import * as op from '../../generated/op.js';
import { OFFICE_CONTENT, OFFICE_RELATIONSHIP } from '../core/part-kinds.js';
import { SingletonPart } from '../core/singleton-part.js';
import type { PartKind } from '../opc/package.js';

function officeKind(type: string, name: string): PartKind {
  return { relationship: `${OFFICE_RELATIONSHIP}/${type}`, contentType: `${OFFICE_CONTENT}.${type}+xml`, name };
}

const CORE_SUFFIX = 'metadata/core-properties';

/** The title, author, dates and their like. */
export const corePart = new SingletonPart(
  {
    relationship: `http://schemas.openxmlformats.org/package/2006/relationships/${CORE_SUFFIX}`,
    contentType: 'application/vnd.openxmlformats-package.core-properties+xml',
    name: '/docProps/core.xml',
  },
  cp.CT_CoreProperties,
  () => new cp.CT_CoreProperties(),
  // LibreOffice, among others, has written these. A second core part beside theirs would break the file.
  [`${OFFICE_RELATIONSHIP}/${CORE_SUFFIX}`, `${OFFICE_RELATIONSHIP.toLowerCase()}/${CORE_SUFFIX}`],
);

/** The application's own properties and counts. */
export const appPart = new SingletonPart(
  officeKind('extended-properties', '/docProps/app.xml'),
  ep.CT_Properties,
  () => new ep.CT_Properties(),
);

/** The properties that users name. */
export const customPart = new SingletonPart(
  officeKind('custom-properties', '/docProps/custom.xml'),
  op.CT_Properties,
  () => new op.CT_Properties(),
);
