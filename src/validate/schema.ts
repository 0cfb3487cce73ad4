import { show } from '../errors.js';
import type { TypeModel } from '../xml/complex-type.js';
import { IGNORABLE, MC_NAMESPACE, prefixesIn, REQUIRES, XML_NAMESPACE, XMLNS_NAMESPACE } from '../xml/names.js';
import { viewOf, type XmlNode } from '../xml/nodes.js';
import { conforms, describeType, type SimpleType } from '../xml/simple-type.js';
import { activeBranch, requiredNamespaces, type TreeNode } from '../xml/tree.js';
import { matchContent } from './content-model.js';
import type { Report } from './finding.js';

const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';
const MOST_NAMES_LISTED = 8;

/** The namespaces whose unknown markup is passed over at some place. */
type Skipped = ReadonlySet<string>;

/** Checks a tree against the generated content models and facets, as a reader sees it after markup compatibility. */
class SchemaCheck {
  constructor(
    private readonly report: Report,
    private readonly visit: (element: XmlNode) => void,
  ) {}

  element(node: TreeNode, inherited: Skipped): void {
    const skipped = this.enter(node, inherited);
    this.visit(viewOf(node));
    if (node.kind === 'element' && (node.type ?? node.simpleType)) {
      const model = node.type?.model;
      this.attributes(node, model, skipped);
      this.text(node, node.simpleType ?? model?.definition.text);
      this.children(node, model, skipped);
    }
    for (const child of node.children) if (child.isElement) this.element(child, skipped);
  }

  /** Adds the namespaces that an element declares ignorable or, as a choice, requires. */
  private enter(node: TreeNode, inherited: Skipped): Skipped {
    const prefixes = prefixesIn(node.attribute(IGNORABLE));
    if (node.kind === 'branch') prefixes.push(...prefixesIn(node.attribute(REQUIRES)));
    if (prefixes.length === 0) return inherited;
    const skipped = new Set(inherited);
    for (const prefix of prefixes) {
      const namespace = node.namespaceOf(prefix);
      if (namespace === undefined)
        this.report('undeclared-prefix', viewOf(node), `The prefix ${show(prefix)} is not declared.`);
      else skipped.add(namespace);
    }
    return skipped;
  }

  private attributes(node: TreeNode, model: TypeModel | undefined, skipped: Skipped): void {
    const element = node.name.qualifiedName;
    for (const { name, value } of node.attributes) {
      const member = model?.attribute(name);
      if (member) this.value(node, `${element}/@${name.qualifiedName}`, value, member.type);
      // Office takes xml:space anywhere, and Excel writes it where the schema has none.
      const isAllowed =
        [XML_NAMESPACE, XMLNS_NAMESPACE, MC_NAMESPACE, SCHEMA_INSTANCE].includes(name.namespace) ||
        skipped.has(name.namespace);
      if (!member && !isAllowed && !model?.definition.anyAttribute) {
        this.report('schema-attribute', viewOf(node), `${element} cannot have the attribute ${name.qualifiedName}.`);
      }
    }
    for (const { name, required } of model?.attributes ?? []) {
      if (required && node.attribute(name) === undefined) {
        this.report('schema-attribute', viewOf(node), `${element} lacks the attribute ${name.qualifiedName}.`);
      }
    }
  }

  private value(node: TreeNode, what: string, text: string, type: SimpleType): void {
    if (!conforms(type, text))
      this.report('schema-value', viewOf(node), `${what} is ${show(text)}, but must be ${describeType(type)}.`);
  }

  private text(node: TreeNode, type: SimpleType | undefined): void {
    if (type) this.value(node, node.name.qualifiedName, node.text, type);
    else if (node.children.some((child) => child.kind === 'text' && /[^ \t\r\n]/.test(child.text))) {
      this.report('schema-element', viewOf(node), `${node.name.qualifiedName} cannot hold text.`);
    }
  }

  private children(node: TreeNode, model: TypeModel | undefined, skipped: Skipped): void {
    // Office puts any number of elements in an extension, whatever its wildcard says.
    if (model?.definition.content?.kind === 'any') return;
    const children = effectiveChildren(node, skipped);
    const mismatch = matchContent(
      model?.definition.content,
      children.map(({ name }) => name),
      node.name.namespace,
    );
    if (!mismatch) return;
    const { index, expected } = mismatch;
    const listed = expected.slice(0, MOST_NAMES_LISTED).join(', ') + (expected.length > MOST_NAMES_LISTED ? ', …' : '');
    const [parent, culprit] = [node.name.qualifiedName, children[index]];
    const problem = culprit
      ? `${culprit.name.qualifiedName} cannot stand here in ${parent}`
      : `${parent} is incomplete`;
    this.report('schema-element', viewOf(culprit ?? node), `${problem}; expected ${listed || 'nothing more'}.`);
  }
}

function effectiveChildren(node: TreeNode, skipped: Skipped): TreeNode[] {
  return node.children.flatMap((child) => {
    if (child.kind !== 'alternate')
      return child.isElement && (child.member ?? !skipped.has(child.name.namespace)) ? child : [];
    const branch = activeBranch(child);
    return branch ? effectiveChildren(branch, new Set([...skipped, ...requiredNamespaces(branch)])) : [];
  });
}

/** Reports what the schemas forbid under `root`, in every branch, and shows each element to `visit`. */
export function checkSchema(root: XmlNode, report: Report, visit: (element: XmlNode) => void): void {
  new SchemaCheck(report, visit).element(root.treeNode, new Set());
}
