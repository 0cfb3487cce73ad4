import { VBA_RELATIONSHIP } from '../core/part-kinds.js';
import { invalidValue } from '../errors.js';
import { isCompoundFile } from '../media/compound-file.js';
import type { Part } from '../opc/part.js';

const VBA_PROJECT = { contentType: 'application/vnd.ms-office.vbaProject', name: '/ppt/vbaProject.bin' };

/** The part that holds a deck's macros. Its content is never looked into, let alone run. */
export function vbaProjectOf(main: Part): Part | undefined {
  return main.relationships.partOfType(VBA_RELATIONSHIP);
}

/** Attaches, replaces or removes a deck's macros. The signatures of the old project go with it. */
export function setVbaProject(main: Part, project: Uint8Array | undefined): void {
  if (project !== undefined && !(project instanceof Uint8Array && isCompoundFile(project))) {
    throw invalidValue('vbaProject', project, 'the bytes of a vbaProject.bin, or undefined');
  }
  const { relationships } = main;
  const current = vbaProjectOf(main);
  if (!project || !current) for (const old of relationships.ofType(VBA_RELATIONSHIP)) relationships.remove(old);
  if (!project) return;
  // PowerPoint always gives the part this name, so one that was removed earlier is used again.
  const part = current ?? main.package.getPart(VBA_PROJECT.name) ?? main.package.createPart(VBA_PROJECT, project);
  part.bytes = project;
  for (const signature of part.relationships) part.relationships.remove(signature);
  if (!current) relationships.add(VBA_RELATIONSHIP, part);
}
