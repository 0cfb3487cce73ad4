import libxmljs, { type Element } from 'libxmljs2';

/** The namespace of XML Schema itself. */
export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';

/** One schema document. */
export interface SchemaFile {
  /** The usual prefix of its namespace. */
  prefix: string;
  /** The name to give in errors. */
  file: string;
  unprefixed: boolean;
  document: libxmljs.Document;
}

/** A schema that the generator cannot handle. */
export class SchemaError extends Error {}

/** An element of a schema document, with its place for error messages. */
export class XsdNode {
  constructor(
    readonly element: Element,
    readonly schema: SchemaFile,
  ) {}

  static root(schema: SchemaFile): XsdNode {
    const root = schema.document.root();
    if (!root) throw new SchemaError(`${schema.file}:1: the document is empty`);
    return new XsdNode(root, schema);
  }

  get tag(): string {
    return this.element.name();
  }

  /** The child elements, less annotations. */
  get children(): XsdNode[] {
    const children = this.element.find<Element>('*').map((child) => new XsdNode(child, this.schema));
    const foreign = children.find((child) => child.element.namespace()?.href() !== XSD_NAMESPACE);
    return foreign ? foreign.unsupported() : children.filter((child) => child.tag !== 'annotation');
  }

  attribute(name: string): string | undefined {
    return this.element.attr(name)?.value();
  }

  required(name: string): string {
    return this.attribute(name) ?? this.fail(`xsd:${this.tag} needs the attribute ${name}`);
  }

  /** Stops at any attribute that the generator would otherwise ignore. */
  allow(...names: string[]): void {
    for (const attribute of this.element.attrs()) {
      const name = attribute.name();
      if (name !== 'id' && !names.includes(name)) this.fail(`xsd:${this.tag}/@${name} is not supported`);
    }
  }

  /** The namespace that a prefix stands for at this place. */
  namespaceOf(prefix: string): string | undefined {
    return this.element
      .namespaces()
      .find((namespace) => (namespace.prefix() || '') === prefix)
      ?.href();
  }

  fail(problem: string): never {
    throw new SchemaError(`${this.schema.file}:${this.element.line()}: ${problem}`);
  }

  unsupported(): never {
    return this.fail(`xsd:${this.tag} is not supported here`);
  }
}

/** Parses a schema document. Nothing is ever fetched. */
export function parseSchema(text: string, file: string): libxmljs.Document {
  try {
    return libxmljs.parseXml(text.replace(/^\uFEFF/, ''), { nonet: true, big_lines: true });
  } catch (error) {
    const line = error instanceof Error && 'line' in error ? Number(error.line) : 1;
    throw new SchemaError(`${file}:${line}: ${error instanceof Error ? error.message.trim() : 'not XML'}`);
  }
}
