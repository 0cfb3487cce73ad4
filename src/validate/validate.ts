import { ifReadable, PptxError } from '../errors.js';
import type { OpcPackage } from '../opc/package.js';
import type { Part } from '../opc/part.js';
import { CONTENT_TYPES_NAME, PACKAGE_NAME, relationshipsNameOf } from '../opc/part-names.js';
import type { Relationships } from '../opc/relationships.js';
import { chartRules } from './chart-rules.js';
import { DECK_RULES } from './deck-rules.js';
import type { ElementRule } from './element-rule.js';
import { Findings, type Finding, type Report } from './finding.js';
import { checkPartEntry, checkRelationships, isTrash, PACKAGE_RULES } from './package-rules.js';
import { checkSchema } from './schema.js';
import { SHAPE_RULES } from './shape-rules.js';
import { TIMING_RULES } from './timing-rules.js';

// A workbook gets the package rules alone, so workbooks nested in workbooks are never opened.
const presentationRules = (): ElementRule[] => [
  ...PACKAGE_RULES,
  ...DECK_RULES,
  ...SHAPE_RULES,
  ...TIMING_RULES,
  ...chartRules((workbook) => validatePackage(workbook, PACKAGE_RULES)),
];

/** PowerPoint does not parse these, and real decks hold anything in them. */
const isCustomData = ({ contentType }: Part): boolean => /^(?:application|text)\/xml$/.test(contentType);

function checkContent(part: Part, isStructural: boolean, rules: readonly ElementRule[], report: Report): void {
  const isMarkup = isStructural || (part.isXml && !part.contentType.startsWith('image/'));
  try {
    if (!isMarkup) return part.checkIntegrity();
    const { xml } = part;
    checkSchema(xml, report, (element) => {
      // A rule that meets another part that is unreadable has nothing to add to that part's own finding.
      for (const rule of rules) ifReadable(() => rule(element, report, part));
    });
  } catch (error) {
    if (!(error instanceof PptxError)) throw error;
    const isTolerated = !isStructural && isCustomData(part) && error.code === 'MALFORMED_XML';
    report(isTolerated ? 'unreadable-custom-data' : 'unreadable-part', undefined, error.message);
  }
}

function reachableParts(deck: OpcPackage): Set<Part> {
  const targets = (relationships: () => Relationships): readonly Part[] =>
    ifReadable(() => [...relationships()].flatMap(({ part }) => part ?? [])) ?? [];
  const reached = new Set(targets(() => deck.relationships));
  for (const part of reached) for (const target of targets(() => part.relationships)) reached.add(target);
  return reached;
}

/** Everything that the schemas and PowerPoint's own rules find wrong with a package, errors first. */
export function validatePackage(deck: OpcPackage, rules: readonly ElementRule[] = presentationRules()): Finding[] {
  const findings = new Findings();
  const checkLinks = (name: string, relationships: () => Relationships): void => {
    const holder = deck.getPart(relationshipsNameOf(name));
    if (!holder) return;
    checkPartEntry(holder, findings.about(holder));
    checkContent(holder, true, rules, findings.about(holder));
    const readable = ifReadable(relationships);
    if (readable) checkRelationships(readable, findings.about(holder));
  };

  const contentTypes = deck.getPart(CONTENT_TYPES_NAME);
  if (contentTypes) checkContent(contentTypes, true, rules, findings.about(contentTypes));
  checkLinks(PACKAGE_NAME, () => deck.relationships);
  const reachable = reachableParts(deck);
  for (const part of deck.parts.filter((it) => !isTrash(it))) {
    const report = findings.about(part);
    if (!reachable.has(part)) report('unreachable-part', undefined, 'No relationship leads to the part.');
    checkPartEntry(part, report);
    checkContent(part, false, rules, report);
    checkLinks(part.name, () => part.relationships);
  }
  return findings.all.sort((left, right) => left.severity.localeCompare(right.severity));
}
