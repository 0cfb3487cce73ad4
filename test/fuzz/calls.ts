import * as lib from '../../src/index.js';
import { mp3, mp4 } from '../support/clips.js';
import { png } from '../support/images.js';

const at = (items, n) => items.at(n % items.length);
const oneOf = (members, n) => at(Object.values(members), n);
const color = (n) => `#${(n * 2654435761).toString(16).padEnd(6, '0').slice(0, 6)}`;
const data = (n) => ({
  categories: ['a', 'b', 'c'].slice(n % 3),
  series: ['s', 't'].slice(n % 2).map((name) => ({ name, values: [n, null, 2].slice(n % 3) })),
});
const EQUATION =
  '<m:oMath xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"><m:r><m:t>x</m:t></m:r></m:oMath>';

/** What a call works on, chosen from the deck as it now is by the numbers `i` and `j`. */
export function subjectsOf(pres, i, j) {
  const slide = at(pres.slides, i) ?? pres.slides.addEmptySlide(pres.layoutSlides[0]);
  const all = slide.shapes.descendants();
  const kind = (wanted) =>
    at(
      all.filter((shape) => shape.kind === wanted),
      j,
    );
  const box = kind('autoShape');
  const paragraph = box && at(box.textFrame.paragraphs, i);
  const table = kind('table');
  const cell = (n, m) => at(at(table.rows, n), m);
  return {
    pres,
    slide,
    shape: at(all, j),
    other: at(all, i),
    kind,
    box,
    paragraph,
    portion: paragraph && at(paragraph.portions, j),
    table,
    cell,
    placeholder: at(slide.placeholders, j)?.placeholder,
    layout: at(pres.layoutSlides, j),
    section: at(pres.sections, j),
    clip: kind(i % 2 ? 'audio' : 'video'),
  };
}

/** Facade calls. `n` is a whole number, and `v` a number that may be out of range or not a number at all. */
export const CALLS = {
  addSlide: ({ pres }, n) => pres.slides.insertEmptySlide(n % (pres.slides.length + 2), at(pres.layoutSlides, n)),
  cloneSlide: ({ pres, slide }) => pres.slides.addClone(slide),
  removeSlide: ({ pres }, n) => pres.slides.length > 2 && pres.slides.removeAt(n % 5),
  moveSlide: ({ pres, slide }, n) => pres.slides.reorder(n % 4, slide),
  changeLayout: ({ pres, slide }, n) => (slide.layoutSlide = at(pres.layoutSlides, n)),
  importSlide: ({ pres, slide }) => pres.slides.addClone(new lib.Presentation().slides.addClone(slide)),
  removeLayouts: ({ pres }) => pres.layoutSlides.length > 5 && pres.layoutSlides.removeUnused(),
  section: ({ pres, slide }, n) => pres.sections.addSection(`Section ${n}`, slide),
  addLayout: ({ pres, layout }, n) =>
    at(pres.masters, n)?.layoutSlides[n % 3 ? 'add' : 'addClone'](n % 3 ? `Layout ${n}` : layout),
  removeLayout: ({ pres, layout }) => pres.layoutSlides.length > 1 && layout?.remove(),
  addMaster: ({ pres, layout }, n) =>
    pres.masters.length < 2 && (n % 2 ? pres.masters.add('Master') : pres.masters.addClone(layout?.masterSlide)),
  removeMaster: ({ pres }, n) => at(pres.masters, n)?.remove(),
  moveSection: ({ pres, section }, n) => section && pres.sections.reorder(n % 3, section),
  joinSection: ({ slide, section }) => section?.appendSlide(slide),
  removeSection: ({ pres, section }, n) => section && pres.sections[n % 3 ? 'remove' : 'removeWithSlides'](section),
  addPlaceholder: ({ layout }, n, v) => layout?.addPlaceholder(oneOf(lib.PlaceholderType, n), 0, 0, v, 50),
  fillWithText: ({ placeholder }, n) => placeholder?.fillWithText(`Text ${n}`),
  fillWithPicture: ({ pres, placeholder }) => placeholder?.fillWithPicture(at(pres.images, 0)),
  fillWithTable: ({ placeholder }, n) => placeholder?.fillWithTable(n % 3, 2),
  fillWithChart: ({ placeholder }, n) => placeholder?.fillWithChart(oneOf(lib.ChartType, n), data(n)),
  addAudio: ({ slide }, n, v) =>
    slide.shapes.addAudioFrame(0, 0, v, 50, at([mp3(), mp3('two'), new Uint8Array()], n), {
      poster: n % 5 ? png() : mp3(),
    }),
  addVideo: ({ slide }, n, v) =>
    slide.shapes.addVideoFrame(0, 0, 80, v, at([mp4(), { link: 'film.mp4' }, mp3()], n), { poster: png() }),
  autoplay: ({ clip }, n) => clip && (clip.autoplay = n % 3 > 0),
  volume: ({ clip }, n, v) => clip && (clip.volume = v),
  replaceMedia: ({ clip }, n) => clip?.replaceMedia(at([mp3('new'), mp4('new'), { link: 'clip.mp4' }], n)),
  addEquation: ({ slide }, n, v) => slide.shapes.addEquation(n % 4 ? EQUATION : '<other/>', 0, 0, v, 50),
  addObject: ({ slide }, n, v) =>
    slide.shapes.addOleObjectFrame(0, 0, v, 50, { name: 'notes.txt', data: mp3() }, { preview: n % 4 ? png() : mp3() }),
  cloneAndPlace: ({ slide, shape }, n, v) => shape && slide.shapes.insertClone(n % 5, shape, { width: v }),
  cloneWithLayout: ({ pres, slide, layout }, n) => pres.slides.insertClone(n % 6, slide, layout),
  cloneToLayout: ({ layout, shape }) => shape && layout?.shapes.addClone(shape),
  ungroup: ({ kind }) => kind('group')?.ungroup(),
  addToGroup: ({ kind, shape }) => kind('group')?.shapes.addClone(shape),
  importShape: ({ slide, shape }) =>
    shape && slide.shapes.addClone(new lib.Presentation().slides[0].shapes.addClone(shape)),
  linkPortion: ({ pres, portion }, n) =>
    portion &&
    (portion.portionFormat.hyperlinkClick = at(
      ['https://example.com/', new lib.Hyperlink(at(pres.slides, n)), undefined, ''],
      n,
    )),
  hide: ({ slide }, n) => (slide.hidden = n % 2 === 0),
  background: ({ slide }, n) => (slide.background.fillFormat.fillType = oneOf(lib.FillType, n)),
  notes: ({ slide }, n) => (slide.notesSlideManager.addNotesSlide().notesTextFrame.text = `Note\n${n}`),
  removeNotes: ({ slide }) => slide.notesSlideManager.removeNotesSlide(),
  footer: ({ slide }, n) => slide.headerFooterManager.setSlideNumberVisibility(n % 2 === 0),
  author: ({ pres }, n) => pres.commentAuthors.addAuthor(`Reviewer ${n % 3}`, 'R'),
  comment: ({ pres, slide }, n, v) =>
    at(pres.commentAuthors, n)?.comments.addComment('Check', slide, new lib.PointF(v, 1), new Date(0)),
  reply: ({ pres, slide }, n) =>
    at(slide.getSlideComments(), n)?.reply(at(pres.commentAuthors, n), 'Done', new Date(0)),
  removeAuthor: ({ pres }, n) => at(pres.commentAuthors, n)?.remove(),
  addShape: ({ slide }, n, v) => slide.shapes.addAutoShape(oneOf(lib.ShapeType, n), n, 10, v, 50),
  addTextBox: ({ slide }, n, v) => slide.shapes.addTextBox(`a\vb\n${n}`, 0, v, 100, 50),
  addPicture: ({ pres, slide }, n) =>
    slide.shapes.addPictureFrame('rect', 0, 0, 50, 50, at(pres.images, n) ?? pres.images.addImage(png())),
  addTable: ({ slide }, n, v) => slide.shapes.addTable(0, 0, [50, v, 50], [20, 20, 20]),
  addChart: ({ slide }, n, v) => slide.shapes.addChart(oneOf(lib.ChartType, n), 0, 0, 200, v, data(n)),
  addConnector: ({ slide }, n, v) =>
    slide.shapes.addConnector(at(['line', 'bentConnector3', 'curvedConnector3'], n), 0, 0, v, 9),
  glue: ({ kind, shape }, n) =>
    kind('connector') && (kind('connector')[n % 2 ? 'startShapeConnectedTo' : 'endShapeConnectedTo'] = shape),
  group: ({ slide, shape, other }) => shape && slide.shapes.addGroupShape([...new Set([shape, other])]),
  cloneShape: ({ pres, shape }, n) => shape && at(pres.slides, n).shapes.addClone(shape),
  removeShape: ({ shape }) => shape?.remove(),
  reorder: ({ slide, shape }, n) => shape && slide.shapes.reorder(n % 6, shape),
  place: ({ shape }, n, v) => shape && (shape[at(['x', 'y', 'width', 'height', 'rotation'], n)] = v),
  shapeType: ({ box }, n) => box && (box.shapeType = oneOf(lib.ShapeType, n)),
  fill: ({ shape }, n) => shape && (shape.fillFormat.fillType = oneOf(lib.FillType, n)),
  color: ({ shape }, n) => shape && (shape.fillFormat.solidFillColor.color = n % 7 ? color(n) : 'no colour'),
  alpha: ({ shape }, n, v) => shape && (shape.fillFormat.solidFillColor.alpha = v),
  stop: ({ box }, n, v) => box?.fillFormat.gradientFormat.gradientStops.add(v / 100, color(n)),
  line: ({ shape }, n, v) => shape && (shape.lineFormat.width = v),
  effect: ({ box }, n) =>
    box?.effectFormat[
      `${n % 3 ? 'enable' : 'disable'}${at(['Glow', 'OuterShadow', 'Reflection', 'SoftEdge', 'FillOverlay'], n)}Effect`
    ](),
  bevel: ({ box }, n, v) => box && (box.threeDFormat.bevelTop.width = v),
  camera: ({ box }, n, v) => box?.threeDFormat.camera.setRotation(n, v, 0),
  text: ({ box }, n) => box && (box.textFrame.text = at(['', 'one', 'a\nb\vc'], n)),
  addParagraph: ({ box }, n) => box?.textFrame.paragraphs.insert(n % 4, `p${n}`),
  removeParagraph: ({ box }, n) => box?.textFrame.paragraphs.removeAt(n % 3),
  bullet: ({ paragraph }, n) => paragraph && (paragraph.paragraphFormat.bullet.type = oneOf(lib.BulletType, n)),
  spacing: ({ paragraph }, n, v) => paragraph && (paragraph.paragraphFormat.spaceBefore = v),
  font: ({ portion }, n, v) => portion && (portion.portionFormat.fontHeight = v),
  link: ({ shape }, n) => shape && (shape.hyperlinkClick = at(['https://example.com/?a&b', undefined, ''], n)),
  jump: ({ pres, shape }, n) => shape && (shape.hyperlinkClick = new lib.Hyperlink(at(pres.slides, n))),
  replace: ({ pres }, n) => pres.replaceText(/[aeo]/g, at(['', 'x\ny', '$&'], n)),
  merge: ({ table, cell }, n) => table?.mergeCells(cell(n, n >> 2), cell(n >> 4, n >> 6)),
  split: ({ table, cell }, n) => table?.splitCell(cell(n, n >> 2)),
  grow: ({ table }, n) =>
    table &&
    (n % 2 ? table.rows.insertClone(n % 4, at(table.rows, n)) : table.columns.insertClone(n % 4, at(table.columns, n))),
  shrink: ({ table }, n) => table?.[n % 2 ? 'rows' : 'columns'].removeAt(n % 3),
  border: ({ table, cell }, n, v) => table && (cell(n, n >> 2).cellFormat.borderLeft.width = v),
  chartData: ({ kind }, n) => kind('chart')?.setData(data(n)),
  chartValues: ({ kind }, n, v) => kind('chart') && (kind('chart').series.get(0).values = [v, 1, 2].slice(n % 2)),
  animate: ({ slide, shape }, n) =>
    shape &&
    slide.timeline.mainSequence.addEffect(
      shape,
      oneOf(lib.EffectType, n),
      lib.EffectSubtype.NONE,
      oneOf(lib.EffectTriggerType, n),
    ),
  transition: ({ slide }, n) => (slide.slideShowTransition.type = oneOf(lib.TransitionType, n)),
  property: ({ pres }, n, v) => pres.documentProperties.setCustomPropertyValue(`key${n % 3}`, v),
};
