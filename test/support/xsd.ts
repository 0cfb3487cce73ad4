import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import libxmljs from 'libxmljs2';
import { loadStandard, pinnedDirectory, readConfig } from '../../codegen/sources.js';
import { asTransitional, NAMESPACES, parseXml, xmlText } from './xml-document.js';

const XSD = 'http://www.w3.org/2001/XMLSchema';
/** Compiling these takes long, and no part of a deck needs them until an equation or workbook does. */
const HEAVY = ['w', 'm', 'wp', 'sl', 'x', 'xdr'];

let schemas;

/** Writes the corrected schemas to a folder, with every import pointing into it, so that nothing is fetched. */
function prepareSchemas() {
  const folder = mkdtempSync(join(tmpdir(), 'slidewright-xsd-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const config = readConfig();
  const files = loadStandard(config, pinnedDirectory(config));
  const namespaceOf = ({ document }) => document.root().attr('targetNamespace').value();
  for (const { file, document } of files) {
    for (const element of document.find('/*/xsd:import', { xsd: XSD })) {
      const imported = files.find((other) => namespaceOf(other) === element.attr('namespace').value());
      if (imported) element.attr({ schemaLocation: imported.file });
      else element.remove();
    }
    writeFileSync(join(folder, file), document.toString(false));
  }
  // One schema that accepts a batch of parts, because libxmljs2 compiles the schema again on every call.
  const batchSchema = (included) => {
    const imports = included.map((it) => `<import namespace="${namespaceOf(it)}" schemaLocation="${it.file}"/>`);
    const batch =
      '<element name="batch"><complexType><sequence><any maxOccurs="unbounded"/></sequence></complexType></element>';
    const document = libxmljs.parseXml(`<schema xmlns="${XSD}">${imports.join('')}${batch}</schema>`, {
      baseUrl: `${folder}/`,
    });
    return { document, namespaces: new Set(included.map(namespaceOf)) };
  };
  return [
    batchSchema(files.filter(({ prefix }) => !HEAVY.includes(prefix))),
    batchSchema(files.filter(({ prefix }) => prefix === 'x')),
  ];
}

/** What a reader that knows only the standard sees: fallbacks taken, and ignorable markup left out. */
function withoutCompatibilityMarkup(document) {
  const ignorable = new Set();
  for (const attribute of document.find('//@mc:Ignorable', NAMESPACES)) {
    const prefixes = attribute.value().split(/\s+/);
    for (const namespace of attribute.node().namespaces())
      if (prefixes.includes(namespace.prefix())) ignorable.add(namespace.href());
  }
  for (const alternate of document.find('//mc:AlternateContent', NAMESPACES).reverse()) {
    for (const child of alternate.find('mc:Fallback/*', NAMESPACES)) alternate.addPrevSibling(child.clone());
    alternate.remove();
  }
  for (const uri of [...ignorable, NAMESPACES.mc]) {
    for (const node of document.find('//n:* | //@n:*', { n: uri })) node.remove();
  }
  // A graphic frame may hold anything, though the schema asks for a declared element.
  const foreign = `//a:graphicData/*[not(starts-with(namespace-uri(), 'http://schemas.openxmlformats.org/'))]`;
  for (const node of document.find(foreign, NAMESPACES)) node.remove();
  return document;
}

function errorsOf(markups, schema) {
  // A relationship's id is an xsd:ID, which must be unique in the whole batch.
  const distinct = markups.map((markup, index) =>
    index === 0 ? markup : markup.replace(/<(?:\w+:)?Relationship\b[^>]*? Id="[^"]*/g, `$&.${index}`),
  );
  const batch = parseXml(`<batch>${distinct.join('')}</batch>`);
  return batch.validate(schema.document) ? [] : batch.validationErrors.map(({ message }) => message.trim());
}

const verdicts = new Map();

/** libxml2's errors for each of some XML documents, by the standard's XSDs. Documents of other namespaces have none. */
export function schemaErrors(contents) {
  schemas ??= prepareSchemas();
  const keys = contents.map((content) => createHash('sha1').update(content).digest('hex'));
  const pending = contents.flatMap((content, index) => {
    if (verdicts.has(keys[index])) return [];
    const root = withoutCompatibilityMarkup(parseXml(asTransitional(xmlText(content)))).root();
    verdicts.set(keys[index], []);
    return { key: keys[index], namespace: root.namespace()?.href(), markup: root.toString(false) };
  });
  for (const schema of schemas) {
    const batch = pending.filter(
      ({ namespace }) => namespace && schemas.find((it) => it.namespaces.has(namespace)) === schema,
    );
    if (
      batch.length === 0 ||
      errorsOf(
        batch.map(({ markup }) => markup),
        schema,
      ).length === 0
    )
      continue;
    for (const { key, markup } of batch) verdicts.set(key, errorsOf([markup], schema));
  }
  return keys.map((key) => verdicts.get(key));
}
