import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { deckWithRectangle } from '../support/decks.js';
import { savedDeck } from '../support/saved-deck.js';
import { addShape, CASES, deckWithEveryCase, MEMBERS, STANDING_FORMATS } from './member-table.js';

describe('every member of the drawing formats', () => {
  let saved;
  before(async () => (saved = await savedDeck(deckWithEveryCase())));

  it('is found in the saved file, with every value of every enum', () => {
    const properties = saved.slide().find('//p:sp/p:spPr');
    const namespaces = { a: 'http://schemas.openxmlformats.org/drawingml/2006/main' };
    CASES.forEach(({ element, member, path, value, savedAs }, index) => {
      const nodes = properties[index].get(element, namespaces)?.find(path, namespaces) ?? [];
      const found = nodes.map((node) => (node.type() === 'attribute' ? node.value() : node.name()));
      expect(found.join(' '), `${element} ${member} = ${value}`).to.equal(savedAs(value));
    });
  });

  it('is read back from the saved file', async () => {
    const { shapes } = (await Presentation.open(saved.bytes)).slides[0];
    CASES.forEach(({ formatOf, element, member, value }, index) => {
      expect(formatOf(shapes[index])[member], `${element} ${member}`).to.eql(value);
    });
  });

  it('refuses nonsense by its own name, and changes nothing', async () => {
    const pres = new Presentation();
    const formats = MEMBERS.map(({ formatOf }) => formatOf(addShape(pres)));
    await expectUnchanged(pres, () => {
      MEMBERS.forEach(({ member }, index) => {
        for (const value of [NaN, Infinity, 'nonsense', null, {}]) {
          expectError(() => (formats[index][member] = value), 'INVALID_VALUE', new RegExp(`^${member} `));
        }
      });
    });
  });

  it('can be unset again, unless the schema requires it', async () => {
    const required = /^(?:[rgb]|float.|position|blend|preset|pictureFillMode|cameraType|lightType)$/;
    const isRequired = ({ element, member }) =>
      required.test(member) ||
      /softEdge|lightRig/.test(element) ||
      (member === 'color' && /effectLst|gsLst/.test(element));
    const pres = new Presentation();
    for (const { formatOf, element, member, values } of MEMBERS.filter((it) => !isRequired(it))) {
      const format = formatOf(addShape(pres));
      format[member] = values[0];
      format[member] = undefined;
      expect(format[member], `${element} ${member}`).to.equal(undefined);
    }
    await pres.toBytes();
  });

  it('leaves the deck alone when read or unset on a plain shape', async () => {
    const { pres, shape } = deckWithRectangle();
    await expectUnchanged(pres, () => {
      for (const { formatOf, member } of MEMBERS.filter((it) => STANDING_FORMATS.includes(it.formatOf))) {
        if (member === 'pictureFillMode') continue;
        expect(formatOf(shape)[member], member).to.equal(undefined);
        if (!/^(?:[rgb]|float.)$/.test(member)) formatOf(shape)[member] = undefined;
      }
    });
  });

  it('cannot be set on a removed shape', () => {
    const { pres, shape } = deckWithRectangle();
    const formats = MEMBERS.map(({ formatOf }) => formatOf(addShape(pres)));
    const { effectFormat } = shape;
    pres.slides[0].shapes.clear();
    MEMBERS.forEach(({ member, values }, index) => {
      expectError(() => (formats[index][member] = values[0]), 'INVALID_OPERATION');
    });
    expectError(() => effectFormat.enableGlowEffect(), 'INVALID_OPERATION');
    expectError(() => effectFormat.disableGlowEffect(), 'INVALID_OPERATION');
  });
});
