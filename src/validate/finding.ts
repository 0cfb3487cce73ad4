import type { Part } from '../opc/part.js';
import { sameName } from '../xml/names.js';
import type { XmlNode } from '../xml/nodes.js';
import type { TreeNode } from '../xml/tree.js';

/** `'error'`: PowerPoint is known to repair or refuse the file, or the schema forbids it. `'warning'`: it is tolerated or disputed. */
export type Severity = 'error' | 'warning';

/** Every rule with its severity. docs/validation.md says what each means. */
export const RULES = {
  'schema-element': 'error',
  'schema-attribute': 'error',
  'schema-value': 'error',
  'unreadable-part': 'error',
  'unreadable-custom-data': 'warning',
  'content-type': 'error',
  'override-without-part': 'warning',
  'part-name': 'error',
  'unreachable-part': 'warning',
  'missing-target': 'error',
  'null-target': 'warning',
  'empty-target': 'error',
  'duplicate-relationship-id': 'error',
  'unknown-relationship-id': 'error',
  'relationship-type': 'error',
  'macros-in-plain-format': 'error',
  'second-core-properties': 'error',
  'undeclared-prefix': 'error',
  'app-version': 'error',
  'custom-property': 'error',
  'duplicate-slide-id': 'error',
  'duplicate-master-id': 'error',
  'master-theme': 'error',
  'unlisted-part': 'warning',
  'notes-relationships': 'warning',
  'slide-relationships': 'error',
  'shared-part': 'error',
  'layout-placeholder': 'error',
  'sections-out-of-step': 'warning',
  'comment-author': 'error',
  'mixed-comments': 'error',
  'duplicate-shape-id': 'warning',
  'connector-target': 'warning',
  'foreign-guide': 'error',
  'incomplete-guides': 'warning',
  'link-without-id': 'error',
  'jump-without-slide': 'error',
  'table-grid': 'error',
  'table-merge': 'error',
  'duplicate-row-or-column-id': 'warning',
  'chart-axis': 'error',
  'chart-label-position': 'error',
  'chart-number': 'error',
  'chart-series-index': 'warning',
  'chart-combination': 'error',
  'chart-trendline-order': 'warning',
  'chart-workbook': 'error',
  'animation-target': 'error',
  'animation-build': 'error',
  'second-timing': 'error',
  'media-timing': 'error',
  'office-limit': 'error',
} as const satisfies Record<string, Severity>;

/** The name of a rule of `validate()`. Later releases may add more. */
export type ValidationRule = keyof typeof RULES;

/** Something wrong with a deck. */
export interface Finding {
  /** The rule that is broken. */
  readonly rule: ValidationRule;
  /** How much it matters. */
  readonly severity: Severity;
  /** The name of the part; `/` for the package itself. */
  readonly part: string;
  /** The place in the part's XML, such as `/p:sld/p:cSld/p:spTree/p:sp[2]`; empty if the part as a whole is meant. */
  readonly path: string;
  /** What is wrong, in words. */
  readonly message: string;
}

/** Records a finding about an element of the part being checked, or about the whole part. */
export type Report = (rule: ValidationRule, at: XmlNode | undefined, message: string) => void;

/** A broken generator repeats one fault thousands of times, and each path costs a scan of its siblings. */
const MOST_PER_RULE_AND_PART = 50;

function pathOf(node: TreeNode): string {
  const namesakes = node.parent?.children.filter((sibling) => sameName(sibling.name, node.name)) ?? [];
  const position = namesakes.length > 1 ? `[${namesakes.indexOf(node) + 1}]` : '';
  return `${node.parent ? pathOf(node.parent) : ''}/${node.name.qualifiedName}${position}`;
}

/** Collects findings. */
export class Findings {
  readonly all: Finding[] = [];
  private readonly counts = new Map<string, number>();

  /** The reporter for one part. */
  about({ name: part }: Pick<Part, 'name'>): Report {
    return (rule, at, message) => {
      const count = (this.counts.get(`${rule} ${part}`) ?? 0) + 1;
      this.counts.set(`${rule} ${part}`, count);
      if (count > MOST_PER_RULE_AND_PART) return;
      this.all.push({ rule, severity: RULES[rule], part, path: at ? pathOf(at.treeNode) : '', message });
    };
  }
}

/** The items whose key an earlier item has too. Items without a key are left out. */
export function repeats<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const seen = new Set<unknown>();
  return [...items].filter((item) => {
    const key = keyOf(item);
    return key !== undefined && seen.size === seen.add(key).size;
  });
}
