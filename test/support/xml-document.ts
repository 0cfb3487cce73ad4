import libxmljs from 'libxmljs2';

const STANDARD = 'http://schemas.openxmlformats.org';
const MICROSOFT = 'http://schemas.microsoft.com/office';

/** The prefixes that XPaths in tests may use. */
export const NAMESPACES = {
  a: `${STANDARD}/drawingml/2006/main`,
  c: `${STANDARD}/drawingml/2006/chart`,
  dgm: `${STANDARD}/drawingml/2006/diagram`,
  p: `${STANDARD}/presentationml/2006/main`,
  x: `${STANDARD}/spreadsheetml/2006/main`,
  r: `${STANDARD}/officeDocument/2006/relationships`,
  m: `${STANDARD}/officeDocument/2006/math`,
  ep: `${STANDARD}/officeDocument/2006/extended-properties`,
  op: `${STANDARD}/officeDocument/2006/custom-properties`,
  vt: `${STANDARD}/officeDocument/2006/docPropsVTypes`,
  mc: `${STANDARD}/markup-compatibility/2006`,
  cp: `${STANDARD}/package/2006/metadata/core-properties`,
  ct: `${STANDARD}/package/2006/content-types`,
  rel: `${STANDARD}/package/2006/relationships`,
  dc: 'http://purl.org/dc/elements/1.1/',
  dcterms: 'http://purl.org/dc/terms/',
  xsi: 'http://www.w3.org/2001/XMLSchema-instance',
  p14: `${MICROSOFT}/powerpoint/2010/main`,
  p15: `${MICROSOFT}/powerpoint/2012/main`,
  p159: `${MICROSOFT}/powerpoint/2015/09/main`,
  p188: `${MICROSOFT}/powerpoint/2018/8/main`,
  pc: `${MICROSOFT}/powerpoint/2013/main/command`,
  a14: `${MICROSOFT}/drawing/2010/main`,
  a16: `${MICROSOFT}/drawing/2014/main`,
  asvg: `${MICROSOFT}/drawing/2016/SVG/main`,
  adec: `${MICROSOFT}/drawing/2017/decorative`,
  dsp: `${MICROSOFT}/drawing/2008/diagram`,
};

/** The text of an XML part, whatever its encoding, without its declaration. */
export function xmlText(content) {
  const utf16 = content[0] === 0xff ? 'utf-16le' : content[0] === 0xfe ? 'utf-16be' : undefined;
  const text = typeof content === 'string' ? content : new TextDecoder(utf16).decode(content);
  return text.replace(/^\uFEFF?(<\?xml\s[^>]*>)?/, '');
}

/** Respells Strict namespaces and relationship types, so that one set of XPaths and XSDs serves both dialects. */
export function asTransitional(text) {
  return text.replace(/http:\/\/purl\.oclc\.org\/ooxml\/(\w+)\/([\w/]+)/g, (_, family, rest) => {
    return `${STANDARD}/${family}/2006/${rest.replace(/(extended|custom)Properties$/, '$1-properties')}`;
  });
}

/** Parses with libxml2, which shares no code with the library. Throws on any error. */
export function parseXml(text) {
  const document = libxmljs.parseXml(text, { nonet: true, huge: true, nocdata: true });
  const error = document.errors.find(({ level, message }) => level > 1 && !/is not a valid URI/.test(message));
  if (error) throw error;
  return document;
}

/** An XML part as libxml2 reads it. */
export class XmlDocument {
  constructor(content) {
    this.source = xmlText(content);
    this.document = parseXml(asTransitional(this.source));
  }

  /** The nodes that match. */
  find(xpath) {
    return this.document.find(xpath, NAMESPACES);
  }

  /** How many nodes match. */
  count(xpath) {
    return this.find(xpath).length;
  }

  /** The value of every matching attribute, or the text of every matching element. */
  values(xpath) {
    return this.find(xpath).map((node) => (node.type() === 'attribute' ? node.value() : node.text()));
  }

  /** The first of `values`, or `undefined`. */
  value(xpath) {
    return this.values(xpath)[0];
  }

  /** The local names of the matching elements. */
  names(xpath) {
    return this.find(xpath).map((node) => node.name());
  }

  /** The attributes of the first matching element, by local name. */
  attributes(xpath) {
    const [element] = this.find(xpath);
    return element && Object.fromEntries(element.attrs().map((attribute) => [attribute.name(), attribute.value()]));
  }
}

/** A form of a document in which only its meaning shows: no prefixes, attribute order, escapes or empty-tag style. */
export function canonical(content) {
  const named = (node) => `{${node.namespace()?.href() ?? ''}}${node.name()}`;
  const describe = (node) => {
    if (node.type() === 'text' || node.type() === 'cdata') return JSON.stringify(node.text()).slice(1, -1);
    if (node.type() !== 'element') return node.toString();
    const attributes = node.attrs().map((attribute) => `${named(attribute)}=${JSON.stringify(attribute.value())}`);
    const declarations = node
      .namespaces(true)
      .map((namespace) => `xmlns:${namespace.prefix() ?? ''}=${namespace.href()}`);
    return `\n<${named(node)} ${[...attributes, ...declarations].sort().join(' ')}>${node.childNodes().map(describe).join('')}</>`;
  };
  return parseXml(xmlText(content)).find('/node()').map(describe).join('');
}
