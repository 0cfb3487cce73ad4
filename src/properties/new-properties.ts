import type { Part } from '../opc/part.js';
import { appPart, corePart } from './parts.js';
import { noteSlidesChanged } from './slide-counts.js';

/** Gives a new deck its core and app properties, which some readers cannot do without. It has no dates. */
export function addProperties(mainPart: Part): void {
  const { relationships } = mainPart.package;
  corePart.getOrAdd(relationships);
  appPart.getOrAdd(relationships).Application = 'Slidewright';
  noteSlidesChanged(mainPart);
}
