import { expect } from 'chai';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { png } from '../support/images.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import {
  blankSlide,
  connect,
  expectAttached,
  graphicFrame,
  pathOf,
  rectangle,
  savedBox,
  slideWith,
} from './saved-shapes.js';

const savedNames = async (pres) => (await savedSlide(pres)).values('//p:spTree/*/*/p:cNvPr/@name').join('');

function lettered(letters) {
  const deck = blankSlide();
  for (const name of letters) deck[name] = Object.assign(deck.shapes.addAutoShape('rect', 0, 0, 9, 9), { name });
  return deck;
}

describe('a shape collection', () => {
  it('inserts at a place in the z-order', async () => {
    const { pres, shapes, a, b } = lettered('ab');
    shapes.insertAutoShape(0, 'ellipse', 0, 0, 9, 9).name = 'S';
    shapes.insertConnector(2, 'line', 0, 0, 9, 9).name = 'C';
    shapes.insertPictureFrame(4, 'rect', 0, 0, 9, 9, pres.images.addImage(png())).name = 'P';
    shapes.insertClone(1, b);
    expect(await savedNames(pres)).to.equal('SbaCbP');
    expect([a.zOrderPosition, a.slide]).to.have.ordered.members([2, pres.slides[0]]);
  });

  it('reorders one shape or several', async () => {
    const { pres, shapes, a, b, d } = lettered('abcd');
    shapes.reorder(3, a);
    expect(await savedNames(pres)).to.equal('bcda');
    shapes.reorder(1, [d, b]);
    expect(await savedNames(pres)).to.equal('cdba');
  });

  it('removes shapes, also while it is iterated', async () => {
    const { pres, shapes, b } = lettered('abcde');
    shapes.remove(b);
    shapes.removeAt(0);
    for (const shape of shapes) if (shape.name !== 'e') shape.remove();
    expect(await savedNames(pres)).to.equal('e');
  });

  it('finds a shape by name in groups too', () => {
    const { shapes, a, b } = lettered('ab');
    const group = shapes.addGroupShape([b]);
    expect([shapes.findByName('b'), shapes.findByName('z')]).to.have.ordered.members([b, undefined]);
    expect(shapes.descendants()).to.have.ordered.members([a, group, b]);
  });

  it('leaves no image or link behind when it is cleared', async () => {
    const { pres, shapes } = blankSlide();
    shapes.addGroupShape().shapes.addPicture(pres.images.addImage(png()), 0, 0).hyperlinkClick = 'https://example.com';
    shapes.clear();
    const saved = await savedDeck(pres);
    expect(saved.relationships(saved.slideNames[0]).map(({ kind }) => kind)).to.deep.equal(['slideLayout']);
    expect(saved.names.filter((name) => name.includes('media'))).to.be.empty;
  });

  it('removes the animations of a shape in a removed group, and no others', async () => {
    const set = (id) =>
      `<p:set><p:cBhvr><p:cTn id="${id}" dur="1"/><p:tgtEl><p:spTgt spid="${id}"/></p:tgtEl></p:cBhvr></p:set>`;
    const timing = `<p:timing><p:tnLst><p:par><p:cTn id="1" nodeType="tmRoot"><p:childTnLst>${set(2)}${set(3)}</p:childTnLst></p:cTn></p:par></p:tnLst></p:timing>`;
    const { pres, shapes } = await slideWith(rectangle(2) + rectangle(3), timing);
    shapes.addGroupShape([shapes[0]]).remove();
    expect((await savedSlide(pres)).values('//@spid')).to.deep.equal(['3']);
  });

  it('removes the preview of an OLE object from the VML drawing, and the drawing with the last one', async () => {
    const ole = (id) =>
      graphicFrame(
        id,
        'http://schemas.openxmlformats.org/presentationml/2006/ole',
        `<p:oleObj spid="s${id}"><p:embed/></p:oleObj>`,
      );
    const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/vmlDrawing';
    const { pres, shapes } = await slideWith(ole(2) + ole(3), '', {
      'ppt/old.vml': '<xml xmlns:v="urn:schemas-microsoft-com:vml"><v:shape id="s2"/><v:shape id="s3"/></xml>',
      'ppt/slides/_rels/slide1.xml.rels': (text) =>
        text.replace('</Rel', `<Relationship Id="old" Type="${type}" Target="../old.vml"/>$&`),
      '[Content_Types].xml': (text) =>
        text.replace(
          '<Default',
          '<Default Extension="vml" ContentType="application/vnd.openxmlformats-officedocument.vmlDrawing"/>$&',
        ),
    });
    shapes.removeAt(0);
    expect((await savedDeck(pres)).part('ppt/old.vml').values('//@id')).to.deep.equal(['s3']);
    shapes.removeAt(0);
    expect((await savedDeck(pres)).names).not.to.include('ppt/old.vml');
  });

  it('refuses bad arguments, and changes nothing', async () => {
    const { pres, shapes, a } = lettered('ab');
    const other = lettered('z');
    const calls = [
      () => shapes.addAutoShape('custom', 0, 0, 1, 1),
      () => shapes.addAutoShape('rect', 0, 0, -1, 1),
      () => shapes.insertAutoShape(3, 'rect', 0, 0, 1, 1),
      () => shapes.addConnector('rect', 0, 0, 1, 1),
      () => shapes.addTextBox(5, 0, 0, 1, 1),
      () => shapes.addPictureFrame('rect', 0, 0, 1, 1, png()),
      () => shapes.addPicture(other.pres.images.addImage(png()), 0, 0),
      () => shapes.addClone(a, { width: NaN }),
      () => shapes.addClone('a'),
      () => shapes.reorder(2, a),
      () => shapes.remove(other.z),
      () => shapes.removeAt(2),
    ];
    await expectUnchanged(pres, () => calls.forEach((call) => expectError(call, 'INVALID_VALUE')));
  });
});

describe('a clone', () => {
  it('of a group has new ids, and its connectors are glued within the copy', async () => {
    const { pres, shapes, a, b, c } = lettered('abc');
    b.x = 100;
    const links = [connect(shapes, 'line', a, 3, b, 1), connect(shapes, 'line', a, 2, c, 0)];
    const copy = shapes.addClone(shapes.addGroupShape([a, b, ...links]), { y: 200 });

    const slide = await savedSlide(pres);
    const ids = slide.values('//p:cNvPr/@id');
    expect(new Set(ids).size).to.equal(ids.length);
    expect(slide.values(`${pathOf(copy)}//p:cNvCxnSpPr/*/@id`).map(Number)).to.deep.equal(
      [0, 1, 0].map((at) => copy.shapes[at].id),
    );
    expectAttached(slide, copy.shapes[2]);
  });

  it('from another deck brings its image and link, and leaves that deck alone', async () => {
    const [source, { pres, shapes }] = [blankSlide(), blankSlide()];
    const picture = source.shapes.addPicture(source.pres.images.addImage(png()), 10, 20, 40);
    picture.hyperlinkClick = 'https://example.com';
    await expectUnchanged(source.pres, () => [shapes.addClone(picture), shapes.addClone(picture)]);

    const saved = await savedDeck(pres);
    expect(saved.relationships(saved.slideNames[0]).map(({ kind }) => kind)).to.have.members([
      'slideLayout',
      'image',
      'hyperlink',
    ]);
    expect(savedBox(saved.slide(), shapes[1])).to.deep.equal([10, 20, 40, 30]);
  });

  it('is drawn where the original is, out of one group and into another', async () => {
    const { pres, shapes, a, b } = lettered('ab');
    shapes.addGroupShape([a]).frame = { x: 100, width: 90, height: 90 };
    const target = shapes.addGroupShape([b]);
    target.width = 18;
    const copy = target.shapes.addClone(a);
    const slide = await savedSlide(pres);
    expect(savedBox(slide, copy)).to.deep.equal([50, 0, 45, 90]);
    expect(savedBox(slide, target)).to.deep.equal([0, 0, 190, 90]);
  });
});
