import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { emit } from '../../codegen/emit.js';
import { compilePatterns } from '../../codegen/pattern.js';
import { readSchemas } from '../../codegen/read-schemas.js';
import { applyCorrections } from '../../codegen/sources.js';
import { parseSchema, SchemaError } from '../../codegen/xsd-node.js';
import * as typed from '../../src/typed-xml.js';
import { expectError } from '../support/assertions.js';
import { scratchFolder } from '../support/judges.js';
import { parseXml } from '../support/xml-document.js';

const OPTIONS = { handledByRuntime: [], units: {} };
const schemaText = (body) =>
  `<xsd:schema xmlns:xsd="http://www.w3.org/2001/XMLSchema" xmlns="urn:t" targetNamespace="urn:t" elementFormDefault="qualified">\n${body}</xsd:schema>`;
const schema = (body) => ({
  prefix: 't',
  file: 'toy.xsd',
  unprefixed: false,
  document: parseSchema(schemaText(body), 'toy.xsd'),
});

const LIBRARY = `
  <xsd:simpleType name="ST_Size"><xsd:restriction base="xsd:int"><xsd:minExclusive value="0"/><xsd:maxInclusive value="9"/></xsd:restriction></xsd:simpleType>
  <xsd:simpleType name="ST_Sizes"><xsd:list itemType="ST_Size"/></xsd:simpleType>
  <xsd:simpleType name="ST_Width"><xsd:union memberTypes="ST_Size"><xsd:simpleType><xsd:restriction base="xsd:token"><xsd:enumeration value="auto"/></xsd:restriction></xsd:simpleType></xsd:union></xsd:simpleType>
  <xsd:attributeGroup name="AG_Box"><xsd:attribute name="width" type="ST_Width" default="auto"/><xsd:attribute name="sizes" type="ST_Sizes"/></xsd:attributeGroup>
  <xsd:group name="EG_Cover"><xsd:choice><xsd:element name="soft" type="xsd:boolean"/><xsd:element name="hard" type="xsd:boolean"/></xsd:choice></xsd:group>
  <xsd:complexType name="CT_Item"><xsd:sequence><xsd:element name="title" type="xsd:string"/></xsd:sequence><xsd:attribute name="title" type="xsd:string"/></xsd:complexType>
  <xsd:complexType name="CT_Book"><xsd:complexContent><xsd:extension base="CT_Item">
    <xsd:sequence><xsd:group ref="EG_Cover" minOccurs="0"/><xsd:element name="clone" minOccurs="0" maxOccurs="2"><xsd:complexType><xsd:all><xsd:element name="n" type="ST_Size" minOccurs="0"/></xsd:all></xsd:complexType></xsd:element></xsd:sequence>
    <xsd:attributeGroup ref="AG_Box"/>
  </xsd:extension></xsd:complexContent></xsd:complexType>
  <xsd:element name="book" type="CT_Book"/>`;

describe('the generator', () => {
  const generate = () =>
    emit(readSchemas([schema(LIBRARY)], OPTIONS), new URL('../../src/xml/runtime.ts', import.meta.url).href);

  it('compiles a schema that it has never seen into classes that write valid XML', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    for (const [name, text] of generate()) writeFileSync(join(folder, name), text);
    const { CT_Book } = await import(pathToFileURL(join(folder, 't.ts')).href);

    const book = new CT_Book({ cloneElement: [{ n: 9 }], soft: true, titleElement: 'T', width: 'auto', sizes: [1, 2] });
    book.hard = false;
    expect(typed.marshal(book)).to.equal(
      '<t:book xmlns:t="urn:t" width="auto" sizes="1 2"><t:title>T</t:title><t:hard>false</t:hard><t:clone><t:n>9</t:n></t:clone></t:book>',
    );
    expect(parseXml(typed.marshal(book)).validate(parseXml(schemaText(LIBRARY)))).to.equal(true);
    expect(book.sizes).to.deep.equal([1, 2]);
    expectError(() => (book.width = 0), 'INVALID_VALUE', /from 1 to 9, or 'auto'/);
    expectError(() => (book.cloneElement = [{}, {}, {}]), 'INVALID_VALUE', /at most 2/);
  });

  it('gives required, optional and repeated members different types, and documents them', () => {
    const text = generate().get('t.ts');
    expect(text).to.include("export type ST_Width = number | 'auto';");
    expect(text).to.include('titleElement: string;').and.include('hard: boolean | undefined;');
    expect(text).to.include('get cloneElement(): readonly CT_clone[];');
    expect(text).to.include("Attribute `width`, optional: an integer from 1 to 9, or 'auto'. Default: `auto`.");
    expect(generate()).to.deep.equal(generate());
  });

  const unsupported = {
    '<xsd:redefine schemaLocation="x"/>': /redefine/,
    '<xsd:complexType name="A" abstract="true"/>': /@abstract/,
    '<xsd:element name="a" type="xsd:string" substitutionGroup="b"/>': /@substitutionGroup/,
    '<xsd:element name="a" type="Missing"/>': /Missing/,
    '<xsd:element name="a" type="xsd:duration"/>': /duration/,
    '<xsd:simpleType name="A"><xsd:restriction base="xsd:int"><xsd:totalDigits value="2"/></xsd:restriction></xsd:simpleType>':
      /totalDigits/,
    '<xsd:complexType name="A"><xsd:complexContent><xsd:restriction base="A"/></xsd:complexContent></xsd:complexType>':
      /restriction/,
  };
  for (const [body, message] of Object.entries(unsupported)) {
    it(`stops with file and line at ${message.source}`, () => {
      expect(() => readSchemas([schema(body)], OPTIONS))
        .to.throw(SchemaError, /^toy\.xsd:2: /)
        .with.property('message')
        .that.matches(message);
    });
  }

  it('stops at a correction that no longer matches', () => {
    const correction = { reason: 'gone', schema: 't', select: 'xsd:complexType[@name="None"]', remove: true };
    expect(() => applyCorrections([schema(LIBRARY)], [correction])).to.throw(SchemaError, /nothing matches/);
  });

  it('translates class subtraction and literal anchors in patterns', () => {
    const pattern = compilePatterns(['[a-z-[aeiou]]+$', '\\p{IsBasicLatin}\\-']);
    expect(['xyz$', 'xa$', 'xyz', '!-', 'é-'].map((text) => pattern.test(text))).to.deep.equal([
      true,
      false,
      false,
      true,
      false,
    ]);
  });

  it('has made a working class for every complex type of the standard', () => {
    const classesOf = (module) => Object.values(module).filter((value) => value.definition);
    const counts = ['p', 'a', 'c', 'dgm', 'm'].map((prefix) => classesOf(typed[prefix]).length);
    // The corrections add CT_AxisId to the 136 chart types.
    expect(counts).to.deep.equal([149, 231, 137, 58, 72]);
    const modules = Object.values(typed).filter((module) => module.schemaModule);
    for (const type of modules.flatMap(classesOf)) expect(type.definition.model.byKey, type.name).to.be.instanceOf(Map);
  });
});
