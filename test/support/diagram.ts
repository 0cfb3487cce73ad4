import { Presentation } from '../../src/index.js';
import { alteredDeck } from './saved-deck.js';
import { NAMESPACES } from './xml-document.js';

const { a, dgm, dsp, r } = NAMESPACES;
const paragraph = (text, pPr = '', rPr = '') => `<a:p>${pPr}<a:r><a:rPr ${rPr}/><a:t>${text}</a:t></a:r></a:p>`;
const point = (id, text, more = '') =>
  `<dgm:pt modelId="${id}" ${more}><dgm:prSet phldr="1"/><dgm:t><a:bodyPr/>${paragraph(text)}</dgm:t></dgm:pt>`;
const child = (from, to, order) =>
  `<dgm:cxn modelId="${to}00" srcId="${from}" destId="${to}" srcOrd="${order}" destOrd="0"/>`;
const shows = (from, to, order) =>
  `<dgm:cxn modelId="${from}${to}" type="presOf" srcId="${from}" destId="${to}" srcOrd="0" destOrd="${order}"/>`;
const drawn = (id, paragraphs) =>
  `<dsp:sp modelId="${id}"><dsp:nvSpPr><dsp:cNvPr id="0" name=""/><dsp:cNvSpPr/></dsp:nvSpPr><dsp:spPr/>${paragraphs && `<dsp:txBody><a:bodyPr/>${paragraphs}</dsp:txBody>`}</dsp:sp>`;
const bullet = (text) => paragraph(text, '<a:pPr lvl="1"/>', 'sz="1200"');

/** Plan (with Scope and Budget below it, drawn in one shape), then the assistant Build. */
const PARTS = {
  data: `<dgm:dataModel xmlns:dgm="${dgm}" xmlns:a="${a}"><dgm:ptLst><dgm:pt modelId="1" type="doc"><dgm:prSet loTypeId="urn:example/list"/></dgm:pt>${point(5, 'Build', 'type="asst"')}${point(2, 'Plan')}${point(4, 'Budget')}${point(3, 'Scope')}</dgm:ptLst><dgm:cxnLst>${child(1, 5, 1)}${child(1, 2, 0)}${child(2, 4, 1)}${child(2, 3, 0)}${shows(2, 20, 0)}${shows(2, 21, 0)}${shows(4, 22, 1)}${shows(3, 22, 0)}${shows(5, 23, 0)}</dgm:cxnLst><dgm:extLst><a:ext uri="${dsp}"><dsp:dataModelExt xmlns:dsp="${dsp}" relId="drawing"/></a:ext></dgm:extLst></dgm:dataModel>`,
  drawing: `<dsp:drawing xmlns:dsp="${dsp}" xmlns:a="${a}"><dsp:spTree><dsp:nvGrpSpPr><dsp:cNvPr id="0" name=""/><dsp:cNvGrpSpPr/></dsp:nvGrpSpPr><dsp:grpSpPr/>${drawn(20, '')}${drawn(21, paragraph('Plan', '', 'sz="2400"'))}${drawn(22, bullet('Scope') + bullet('Budget'))}${drawn(23, paragraph('Build'))}</dsp:spTree></dsp:drawing>`,
};
const FRAME = `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="2" name="Diagram"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr><p:xfrm><a:off x="0" y="0"/><a:ext cx="9" cy="9"/></p:xfrm><a:graphic xmlns:a="${a}"><a:graphicData uri="${dgm}"><dgm:relIds xmlns:dgm="${dgm}" xmlns:r="${r}" r:dm="data" r:lo="" r:qs="" r:cs=""/></a:graphicData></a:graphic></p:graphicFrame>`;
const KINDS = {
  data: [`${r}/diagramData`, 'application/vnd.openxmlformats-officedocument.drawingml.diagramData+xml'],
  drawing: [
    'http://schemas.microsoft.com/office/2007/relationships/diagramDrawing',
    'application/vnd.ms-office.drawingml.diagramDrawing+xml',
  ],
};

/** An opened deck with one SmartArt diagram. `edits` may change the text of its `data` or `drawing`, or leave one out with `null`. */
export async function deckWithDiagram(edits = {}) {
  const names = Object.keys(PARTS).filter((name) => edits[name] !== null);
  const before = (end, markup) => (xml) => xml.replace(end, names.map(markup).join('') + end);
  const bytes = await alteredDeck(await new Presentation().toBytes(), {
    ...Object.fromEntries(
      names.map((name) => [`ppt/diagrams/${name}1.xml`, edits[name]?.(PARTS[name]) ?? PARTS[name]]),
    ),
    '[Content_Types].xml': before(
      '</Types>',
      (name) => `<Override PartName="/ppt/diagrams/${name}1.xml" ContentType="${KINDS[name][1]}"/>`,
    ),
    'ppt/slides/_rels/slide1.xml.rels': before(
      '</Relationships>',
      (name) => `<Relationship Id="${name}" Type="${KINDS[name][0]}" Target="../diagrams/${name}1.xml"/>`,
    ),
    'ppt/slides/slide1.xml': (xml) => xml.replace('</p:spTree>', `${FRAME}</p:spTree>`),
  });
  const pres = await Presentation.open(bytes);
  return { pres, diagram: pres.slides[0].shapes[0] };
}
