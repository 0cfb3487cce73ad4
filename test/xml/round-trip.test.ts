import { expect } from 'chai';
import { a, AlternateContent, marshal, p, RawNode, unmarshal } from '../../src/typed-xml.js';
import { expectError } from '../support/assertions.js';
import { canonical, NAMESPACES, XmlDocument } from '../support/xml-document.js';

const declare = (...prefixes) => prefixes.map((prefix) => `xmlns:${prefix}="${NAMESPACES[prefix]}"`).join(' ');
const shape = (id, inner = '<p:spPr/>') =>
  `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="n"/><p:cNvSpPr/><p:nvPr/></p:nvSpPr>${inner}</p:sp>`;
const slide = (shapes, rootAttributes = '') =>
  `<p:sld ${declare('p', 'a', 'mc')}${rootAttributes}><p:cSld><p:spTree>${shapes}</p:spTree></p:cSld></p:sld>`;

describe('unmarshal and marshal', () => {
  const odd = `<?xml version='1.0' encoding='utf-8'?>\n<!-- before -->${slide(
    `\n  <?keep me?>${shape(2, `<p:spPr u:flag='a&#xA;b' bwMode = "gray"><u:thing>x<![CDATA[<y>]]></u:thing><!-- c --><a:ln w="1pt"></a:ln></p:spPr>`)}`,
    ' xmlns:u="urn:unknown" mc:Ignorable="u"',
  )}\n`;

  it('return an untouched document exactly', () => {
    const root = unmarshal(odd);
    root.descendants(a.CT_LineProperties);
    expect(marshal(root)).to.equal(odd);
  });

  it('give the same document when it is written from the nodes', () => {
    expect(canonical(marshal(unmarshal(odd), { reuseSource: false }))).to.equal(canonical(odd));
  });

  it('keep raw nodes and spellings in place around an edit', () => {
    const root = unmarshal(odd);
    const { spPr } = root.cSld.spTree.sp[0];
    spPr.ln.cap = 'rnd';
    expect(spPr.childNodes.map((node) => node instanceof RawNode && node.kind)).to.deep.equal([
      'element',
      'comment',
      false,
    ]);
    expect(canonical(marshal(root))).to.equal(canonical(odd.replace('w="1pt"', 'w="1pt" cap="rnd"')));
  });

  it('choose classes by namespace and context, not by prefix or bare name', () => {
    const root = unmarshal(
      `<sld xmlns="${NAMESPACES.p}"><cSld><spTree><a:sp xmlns:a="${NAMESPACES.p}"/><p:sp xmlns:p="urn:x"/></spTree></cSld></sld>`,
    );
    expect(root.cSld.spTree.childElements.map((child) => child.constructor)).to.deep.equal([p.CT_Shape, RawNode]);
  });

  it('type the children of wildcards and of every branch', () => {
    const frame =
      '<p:graphicFrame><a:graphic><a:graphicData uri="u"><a:tbl/></a:graphicData></a:graphic></p:graphicFrame>';
    const root = unmarshal(
      slide(
        `<mc:AlternateContent><mc:Choice xmlns:u="urn:u" Requires="u">${frame}</mc:Choice><mc:Fallback>${shape(2)}</mc:Fallback></mc:AlternateContent>`,
      ),
    );
    const alternate = root.cSld.spTree.findChild(AlternateContent);
    expect(alternate.branches.map(({ requires }) => requires)).to.deep.equal([['urn:u'], []]);
    expect(alternate.descendants(a.CT_Table)).to.have.length(1);
    expect(root.cSld.spTree.sp).to.deep.equal(alternate.activeBranch.childElements);
  });

  it('bring the namespaces of a moved element, even where its prefixes mean something else', () => {
    const source = unmarshal(odd);
    const target = unmarshal(
      `<a:sld xmlns:a="${NAMESPACES.p}" xmlns:u="urn:other" xmlns="urn:default"><a:cSld><a:spTree/></a:cSld></a:sld>`,
    );
    target.cSld.spTree.append(source.cSld.spTree.sp[0]).spPr.xfrm = { rot: 1 };
    const saved = new XmlDocument(marshal(target));
    expect(saved.count('//p:sp/p:spPr/a:xfrm | //p:spPr/a:ln | //*[namespace-uri() = "urn:unknown"]')).to.equal(3);
    expect(saved.value('//p:sp/@mc:Ignorable')).to.equal('u');
    expect(source.cSld.spTree.sp).to.be.empty;
  });

  it('keep a prefix that only an attribute value names', () => {
    const choice = `<mc:AlternateContent><mc:Choice Requires="u">${shape(2)}</mc:Choice></mc:AlternateContent>`;
    const alternate = unmarshal(slide(choice, ' xmlns:u="urn:u"')).cSld.spTree.childElements[0];
    expect(marshal(alternate)).to.include('xmlns:u="urn:u"');
  });

  it('write one dialect, whichever the nodes came from', () => {
    const strictText = slide('').replace(/schemas\.openxmlformats\.org\/(\w+ml)\/2006/g, 'purl.oclc.org/ooxml/$1');
    const strict = unmarshal(strictText);
    strict.cSld.spTree.append(unmarshal(odd).cSld.spTree.sp[0]);
    const uri = 'http://schemas.openxmlformats.org/drawingml/2006/table';
    const graphic = { graphicData: { uri, children: [new a.CT_Table()] } };
    strict.cSld.spTree.add('graphicFrame', { nvGraphicFramePr: { cNvPr: { id: 3, name: '' } }, graphic });
    expect(marshal(strict))
      .to.include('ooxml/drawingml/table')
      .and.not.to.match(/openxmlformats\.org\/\w+ml\//);
    expect(unmarshal(marshal(strict)).cSld.spTree.graphicFrame[0].graphic.graphicData.uri).to.equal(uri);
    expect(marshal(unmarshal(marshal(strict)), { strict: false })).not.to.include('purl.oclc.org');
  });

  it('read UTF-16, and then declare UTF-8', () => {
    const bytes = Buffer.from(`\uFEFF<?xml version="1.0" encoding="UTF-16"?><a>é</a>`, 'utf16le');
    for (const input of [bytes, Buffer.from(bytes).swap16()])
      expect(marshal(unmarshal(input))).to.match(/UTF-8.*<a>é<\/a>$/);
  });

  it('read a declared code page', () => {
    const bytes = Buffer.from('<?xml version="1.0" encoding="windows-1252"?><a>\x80</a>', 'latin1');
    expect(unmarshal(bytes).textContent).to.equal('€');
  });

  const malformed = {
    '': /expected an element/,
    '<a>': /cut short/,
    '<a>\n <b></a>': /line 2, column 5: expected the end tag of "b"/,
    '<a/><b/>': /after the root/,
    '<a b="1" b="2"/>': /repeated/,
    '<a xmlns:x="u" xmlns:y="u" x:b="" y:b=""/>': /repeated/,
    '<a b=1/>': /quoted/,
    '<a b="1"c="2"/>': /space/,
    '<a b="<"/>': /cannot hold "<"/,
    '<x:a/>': /not declared/,
    '<a x:b=""/>': /not declared/,
    '<a xmlns:x=""/>': /cannot stand for/,
    '<a>&nbsp;</a>': /known reference/,
    '<a>&#11;</a>': /cannot hold/,
    '<a>\u000b</a>': /U\+000B/,
    '<a>]]></a>': /]]>/,
    '<a><!-- -- --></a>': /comment/,
    '<!DOCTYPE a [<!ENTITY e "x">]><a/>': /DOCTYPE/,
    ' <?xml version="1.0"?><a/>': /declaration/,
  };
  for (const [text, message] of Object.entries(malformed)) {
    it(`refuse ${JSON.stringify(text)}`, () => {
      expectError(() => unmarshal(text), 'MALFORMED_XML', message);
    });
  }

  it('refuse nesting past the limit', () => {
    const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
    expect(unmarshal(nested(256))).to.be.instanceOf(RawNode);
    expectError(() => unmarshal(nested(257)), 'LIMIT_EXCEEDED');
  });
});
