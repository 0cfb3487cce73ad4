import { XML_NAMESPACE } from '../src/xml/names.js';
import { BUILTIN_MODULE } from './builtin-types.js';
import { XSD_NAMESPACE, XsdNode, type SchemaFile } from './xsd-node.js';

const DEFINITIONS = ['simpleType', 'complexType', 'element', 'attribute', 'group', 'attributeGroup'];

/** A name with its prefix resolved to a module. */
export interface QualifiedName {
  module: string;
  name: string;
}

/** Finds the top-level definitions of a set of schemas. Imports resolve by namespace, never by location. */
export class SchemaIndex {
  private readonly definitions = new Map<string, XsdNode>();
  private readonly moduleByNamespace = new Map([[XSD_NAMESPACE, BUILTIN_MODULE]]);

  constructor(private readonly schemas: readonly SchemaFile[]) {
    for (const schema of schemas) {
      const root = XsdNode.root(schema);
      root.allow('targetNamespace', 'elementFormDefault', 'attributeFormDefault', 'blockDefault', 'version');
      const namespace = root.required('targetNamespace');
      if (this.moduleByNamespace.has(namespace)) root.fail(`another schema already describes ${namespace}`);
      this.moduleByNamespace.set(namespace, schema.prefix);
      for (const node of root.children.filter(({ tag }) => tag !== 'import')) {
        if (!DEFINITIONS.includes(node.tag)) node.unsupported();
        const key = `${node.tag} ${schema.prefix}:${node.required('name')}`;
        if (this.definitions.has(key)) node.fail(`${key} is defined twice`);
        this.definitions.set(key, node);
      }
    }
  }

  /** The module of a namespace. */
  moduleOf(namespace: string, at: XsdNode): string {
    return this.moduleByNamespace.get(namespace) ?? at.fail(`no schema describes ${namespace}`);
  }

  /** Resolves a name written at `at`. A correction may use any module's prefix without declaring it. */
  resolve(qualified: string, at: XsdNode): QualifiedName {
    const [name = '', prefix = ''] = qualified.split(':').reverse();
    const namespace = prefix === 'xml' ? XML_NAMESPACE : at.namespaceOf(prefix);
    if (namespace !== undefined) return { module: this.moduleOf(namespace, at), name };
    const isModule = this.schemas.some((schema) => schema.prefix === prefix);
    return isModule ? { module: prefix, name } : at.fail(`the prefix of ${qualified} is not declared`);
  }

  find(tag: string, { module, name }: QualifiedName): XsdNode | undefined {
    return this.definitions.get(`${tag} ${module}:${name}`);
  }

  /** The definition that the `ref` attribute of `at` names. */
  follow(at: XsdNode): XsdNode {
    const reference = at.required('ref');
    return this.find(at.tag, this.resolve(reference, at)) ?? at.fail(`${at.tag} ${reference} is not defined`);
  }
}
