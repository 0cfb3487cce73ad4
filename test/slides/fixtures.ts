import { Presentation } from '../../src/index.js';
import { unmarshal } from '../../src/typed-xml.js';
import { png } from '../support/images.js';
import { alteredDeck } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';

const { r: OD } = NAMESPACES;
const OFFICE = 'application/vnd.openxmlformats-officedocument';
const declare = (...prefixes) => prefixes.map((prefix) => `xmlns:${prefix}="${NAMESPACES[prefix]}"`).join(' ');

/** A deck whose slides have these titles. */
export function titledDeck(...titles) {
  const pres = new Presentation();
  pres.slides.clear();
  for (const title of titles) addTitled(pres, title);
  return pres;
}

export function addTitled(pres, title, index = pres.slides.length) {
  const slide = pres.slides.insertEmptySlide(index, pres.layoutSlides.getByName('Title Only'));
  slide.title.textFrame.text = title;
  return slide;
}

/** The first text of each slide of a saved deck, joined. */
export const titlesOf = (deck) => deck.slideNames.map((name) => deck.part(name).value('//a:t')).join(' ');

/** The entries of a saved deck that match, less their relationships. */
export const entries = (deck, pattern) => deck.names.filter((name) => pattern.test(name) && !name.endsWith('.rels'));

/** For each slide, the indexes of the slides that its links lead to. */
export function jumpsOf(deck) {
  return deck.slideNames.map((name) => {
    const targets = new Map(deck.relationships(name).map(({ id, part }) => [id, part]));
    return deck
      .part(name)
      .values('//a:hlinkClick/@r:id')
      .map((id) => deck.slideNames.indexOf(targets.get(id)));
  });
}

/** A new deck, opened after edits to its entries. */
export async function openAltered(pres, changes) {
  return Presentation.open(await alteredDeck(await pres.toBytes(), changes));
}

function addPart(owner, relationship, name, contentType, content) {
  const part = owner.package.addPart(name, contentType, typeof content === 'string' ? Buffer.from(content) : content);
  return { part, id: owner.relationships.add(relationship, part).id };
}

function frame(id, uri, content) {
  return `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="${id}" name="Frame ${id}"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>
    <p:xfrm><a:off x="0" y="0"/><a:ext cx="914400" cy="914400"/></p:xfrm>
    <a:graphic><a:graphicData uri="${uri}">${content}</a:graphicData></a:graphic></p:graphicFrame>`;
}

function smartArt(slide) {
  const add = (relationship, name, type, root) =>
    addPart(slide, relationship, `/ppt/diagrams/${name}1.xml`, type, root).id;
  const standard = (kind, name, type, root) => add(`${OD}/${kind}`, name, `${OFFICE}.drawingml.${type}+xml`, root);
  const drawing = add(
    'http://schemas.microsoft.com/office/2007/relationships/diagramDrawing',
    'drawing',
    'application/vnd.ms-office.drawingml.diagramDrawing+xml',
    `<dsp:drawing ${declare('dsp')}><dsp:spTree><dsp:nvGrpSpPr><dsp:cNvPr id="0" name=""/><dsp:cNvGrpSpPr/></dsp:nvGrpSpPr><dsp:grpSpPr/></dsp:spTree></dsp:drawing>`,
  );
  const model = `<dgm:dataModel ${declare('dgm', 'a', 'dsp')}><dgm:ptLst/><dgm:extLst>
    <a:ext uri="${NAMESPACES.dsp}"><dsp:dataModelExt relId="${drawing}"/></a:ext></dgm:extLst></dgm:dataModel>`;
  const ids = {
    dm: standard('diagramData', 'data', 'diagramData', model),
    lo: standard(
      'diagramLayout',
      'layout',
      'diagramLayout',
      `<dgm:layoutDef ${declare('dgm')}><dgm:layoutNode/></dgm:layoutDef>`,
    ),
    qs: standard(
      'diagramQuickStyle',
      'quickStyle',
      'diagramStyle',
      `<dgm:styleDef ${declare('dgm')}><dgm:styleLbl name="n"/></dgm:styleDef>`,
    ),
    cs: standard('diagramColors', 'colors', 'diagramColors', `<dgm:colorsDef ${declare('dgm')}/>`),
  };
  const attributes = Object.entries(ids).map(([name, id]) => `r:${name}="${id}"`);
  return frame(11, NAMESPACES.dgm, `<dgm:relIds ${declare('dgm')} ${attributes.join(' ')}/>`);
}

function legacyOle(slide) {
  const object = addPart(slide, `${OD}/oleObject`, '/ppt/embeddings/oleObject1.bin', `${OFFICE}.oleObject`, 'OLE');
  const vml = `<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office">
    <v:shape id="_x0000_s1026"><v:imagedata o:relid="rId1"/></v:shape></xml>`;
  const drawing = addPart(slide, `${OD}/vmlDrawing`, '/ppt/drawings/vmlDrawing1.vml', `${OFFICE}.vmlDrawing`, vml);
  addPart(drawing.part, `${OD}/image`, '/ppt/media/preview.png', 'image/png', png(2, 2));
  const uri = 'http://schemas.openxmlformats.org/presentationml/2006/ole';
  return frame(12, uri, `<p:oleObj spid="_x0000_s1026" r:id="${object.id}" progId="Package"><p:embed/></p:oleObj>`);
}

function chart(slide) {
  const space = `<c:chartSpace ${declare('c', 'r')}><c:chart><c:plotArea><c:pieChart/></c:plotArea></c:chart><c:externalData r:id="rId1"/></c:chartSpace>`;
  const { part, id } = addPart(slide, `${OD}/chart`, '/ppt/charts/chart1.xml', `${OFFICE}.drawingml.chart+xml`, space);
  addPart(part, `${OD}/package`, '/ppt/embeddings/Book1.xlsx', `${OFFICE}.spreadsheetml.sheet`, 'workbook');
  return frame(10, NAMESPACES.c, `<c:chart ${declare('c')} r:id="${id}"/>`);
}

/** An opened deck whose first slide has a chart, SmartArt, an OLE object, tags, an unknown part, a picture and notes. */
export async function richDeck() {
  const pres = new Presentation();
  const [slide] = pres.slides;
  const { part } = slide;
  const tags = addPart(
    part,
    `${OD}/tags`,
    '/ppt/tags/tag1.xml',
    `${OFFICE}.presentationml.tags+xml`,
    `<p:tagLst ${declare('p')}/>`,
  );
  addPart(part, 'urn:example:notes', '/extra/unknown.dat', 'application/x-unknown', 'kept');
  part.xml = unmarshal(`<p:sld ${declare('p', 'a', 'r')}><p:cSld><p:spTree>
    <p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>
    ${chart(part)}${smartArt(part)}${legacyOle(part)}</p:spTree>
    <p:custDataLst><p:tags r:id="${tags.id}"/></p:custDataLst>
    <p:extLst><p:ext uri="{BB962C8B-B14F-4D97-AF65-F5344CB8AC3E}"><p14:creationId ${declare('p14')} val="77"/></p:ext></p:extLst>
    </p:cSld></p:sld>`);
  slide.shapes.addPictureFrame('rect', 0, 0, 40, 30, pres.images.addImage(png()));
  slide.notesSlideManager.addNotesSlide().notesTextFrame.text = 'Say this';
  return Presentation.open(await pres.toBytes());
}

/** The folders of the parts that only the slide of `richDeck` uses, with how many each has. */
export const OWNED = { charts: 1, embeddings: 2, diagrams: 5, drawings: 1, tags: 1, extra: 1, notesSlides: 1 };
