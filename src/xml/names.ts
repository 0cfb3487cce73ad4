/** The namespace that `xml:` always stands for. */
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
/** The namespace of namespace declarations. */
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
/** The markup-compatibility namespace, usually `mc:`. */
export const MC_NAMESPACE = 'http://schemas.openxmlformats.org/markup-compatibility/2006';

/** The name of an element or attribute. */
export interface XmlName {
  /** The namespace URI, in its Transitional spelling; empty for none. */
  readonly namespace: string;
  /** The name without its prefix. */
  readonly localName: string;
  /** The prefix that it had or prefers. It carries no meaning. */
  readonly prefix: string;
  /** The prefix and the local name together, such as `a:off`. */
  readonly qualifiedName: string;
}

/** Makes a name. All names come from here, so that they share one object layout. */
export function xmlName(namespace: string, localName: string, prefix: string): XmlName {
  return { namespace, localName, prefix, qualifiedName: prefix === '' ? localName : [prefix, localName].join(':') };
}

/** Whether two names mean the same, whatever their prefixes. */
export function sameName(left: XmlName, right: XmlName): boolean {
  return left === right || (left.localName === right.localName && left.namespace === right.namespace);
}

/** The name of the attribute that declares `prefix`. */
export function declarationName(prefix: string): XmlName {
  return prefix === '' ? xmlName(XMLNS_NAMESPACE, 'xmlns', '') : xmlName(XMLNS_NAMESPACE, prefix, 'xmlns');
}

/** The prefix that a declaration attribute binds. */
export function declaredPrefix(declaration: XmlName): string {
  return declaration.prefix === '' ? '' : declaration.localName;
}

/** The prefixes in force at one place in a document. */
export class NamespaceScope {
  /** The bindings made here, from prefix to namespace. */
  readonly own = new Map<string, string>();
  private names: Map<string, XmlName> | undefined;

  /** `owner` is the index of the source element that opens the scope. */
  constructor(
    readonly parent?: NamespaceScope,
    readonly owner = -1,
  ) {
    if (!parent) this.own.set('', '').set('xml', XML_NAMESPACE);
  }

  /** The namespace that `prefix` stands for. */
  lookup(prefix: string): string | undefined {
    return this.own.get(prefix) ?? this.parent?.lookup(prefix);
  }

  /** Every binding in force. */
  bindings(): Map<string, string> {
    const all = this.parent?.bindings() ?? new Map<string, string>();
    for (const [prefix, namespace] of this.own) all.set(prefix, namespace);
    return all;
  }

  /** Resolves the qualified name of an element. */
  elementName(qualified: string): XmlName {
    this.names ??= new Map();
    let name = this.names.get(qualified);
    if (!name) {
      const colon = qualified.indexOf(':');
      const prefix = colon < 0 ? '' : qualified.slice(0, colon);
      const namespace = prefix === 'xmlns' ? XMLNS_NAMESPACE : (this.lookup(prefix) ?? '');
      name = xmlName(namespace, qualified.slice(colon + 1), prefix);
      this.names.set(qualified, name);
    }
    return name;
  }

  /** Resolves the qualified name of an attribute, to which no default namespace applies. */
  attributeName(qualified: string): XmlName {
    if (qualified.includes(':')) return this.elementName(qualified);
    return qualified === 'xmlns' ? declarationName('') : xmlName('', qualified, '');
  }
}

/** The attribute that lists the prefixes whose markup a reader may pass over. */
export const IGNORABLE = xmlName(MC_NAMESPACE, 'Ignorable', 'mc');
/** The attribute of `mc:Choice` that lists the prefixes that a reader must understand. */
export const REQUIRES = xmlName('', 'Requires', '');

/** The prefixes that the value of such an attribute lists. */
export function prefixesIn(value: string | undefined): string[] {
  return value?.match(/\S+/g) ?? [];
}
