import { PptxError } from '../errors.js';
import type { PartKind } from '../opc/package.js';
import { Part } from '../opc/part.js';
import type { Relationships } from '../opc/relationships.js';
import type { XmlNode } from '../xml/nodes.js';

// A broken part blocks only its own use.

function lacking(owner: Part, what: string): PptxError {
  return new PptxError('CORRUPT_PACKAGE', `${owner.name} needs ${what}, which the file lacks.`, { part: owner.name });
}

/** Stands in for a page that a list names and the file lacks, so that it can be listed and removed. */
export class MissingPart extends Part {
  constructor(
    private readonly owner: Part,
    private readonly id: string,
  ) {
    super(owner.package, `${owner.name}#${id}`, '', new Uint8Array(), false);
  }

  override get xml(): XmlNode {
    throw lacking(this.owner, `the part ${this.id}`);
  }

  override get relationships(): Relationships {
    throw lacking(this.owner, `the part ${this.id}`);
  }
}

/** The part of a kind that `owner` cannot do without. */
export function requiredPart(owner: Part, kind: PartKind, what: string): Part {
  const part = owner.relationships.partOfType(kind.relationship);
  if (part) return part;
  throw lacking(owner, what);
}
