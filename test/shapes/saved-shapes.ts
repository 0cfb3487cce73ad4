import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { alteredDeck } from '../support/saved-deck.js';

/** A new deck and the shapes of its slide. */
export function blankSlide() {
  const pres = new Presentation();
  return { pres, shapes: pres.slides[0].shapes };
}

/** An opened deck whose slide has this markup in its shape tree, and `after` behind `p:clrMapOvr`. */
export async function slideWith(markup, after = '', otherChanges = {}) {
  const edit = (text) => text.replace('</p:spTree>', `${markup}$&`).replace('</p:sld>', `${after}$&`);
  const bytes = await new Presentation().toBytes();
  const pres = await Presentation.open(await alteredDeck(bytes, { 'ppt/slides/slide1.xml': edit, ...otherChanges }));
  return { pres, shapes: pres.slides[0].shapes };
}

/** The markup of a rectangle. */
export function rectangle(
  id,
  xfrm = '<a:xfrm><a:off x="0" y="0"/><a:ext cx="127000" cy="127000"/></a:xfrm>',
  more = '',
) {
  const properties = `<p:spPr>${xfrm}<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>${more}</p:spPr>`;
  return `<p:sp><p:nvSpPr><p:cNvPr id="${id}" name="Box ${id}"/><p:cNvSpPr/><p:nvPr/></p:nvSpPr>${properties}</p:sp>`;
}

/** The markup of a graphic frame. */
export function graphicFrame(id, uri, content = '') {
  const identity = `<p:nvGraphicFramePr><p:cNvPr id="${id}" name="Frame"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>`;
  const xfrm = '<p:xfrm><a:off x="0" y="0"/><a:ext cx="127000" cy="127000"/></p:xfrm>';
  return `<p:graphicFrame>${identity}${xfrm}<a:graphic><a:graphicData uri="${uri}">${content}</a:graphicData></a:graphic></p:graphicFrame>`;
}

/** The same markup for newer and for older readers. */
export function inBothBranches(markup) {
  const namespaces =
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:a14="http://schemas.microsoft.com/office/drawing/2010/main"';
  return `<mc:AlternateContent ${namespaces}><mc:Choice Requires="a14">${markup}</mc:Choice><mc:Fallback>${markup}</mc:Fallback></mc:AlternateContent>`;
}

/** The XPath of a shape. */
export const pathOf = (shape) => `/descendant::p:cNvPr[@id=${shape.id}][1]/../..`;

function transformAt(slide, path) {
  const xfrm = `(${path}/*/a:xfrm | ${path}/p:xfrm)`;
  const pair = (name) => Object.values(slide.attributes(`${xfrm}/a:${name}`) ?? {}).map((emu) => emu / 12700);
  const { rot = 0, flipH, flipV } = slide.attributes(xfrm);
  return { off: pair('off'), ext: pair('ext'), chOff: pair('chOff'), chExt: pair('chExt'), rot, flipH, flipV };
}

/** The saved x, y, width and height of a shape, in points. */
export function savedBox(slide, shape) {
  const { off, ext } = transformAt(slide, pathOf(shape));
  return [...off, ...ext];
}

/** Where a point of a saved shape, given as fractions of its box, is drawn: flipped, rotated, and so on for each group. */
export function drawnPoint(slide, shape, across, down) {
  let point = [across, down];
  for (let path = pathOf(shape), isGroup = false; slide.names(path)[0] !== 'spTree'; path += '/..', isGroup = true) {
    const { off, ext, chOff, chExt, rot, flipH, flipV } = transformAt(slide, path);
    if (isGroup) point = point.map((value, axis) => (chExt[axis] ? (value - chOff[axis]) / chExt[axis] : 0));
    const [x, y] = point.map((value, axis) => (value - 0.5) * ext[axis] * ([flipH, flipV][axis] === '1' ? -1 : 1));
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((rot / 60000) * (Math.PI / 180)));
    point = [off[0] + ext[0] / 2 + x * cos - y * sin, off[1] + ext[1] / 2 + x * sin + y * cos];
  }
  return point;
}

/** The sites of a rectangle as fractions of its box: top, left, bottom, right. */
export const RECTANGLE_SITES = [
  [0.5, 0],
  [0, 0.5],
  [0.5, 1],
  [1, 0.5],
];

/** Asserts that two lists of numbers agree. */
export function expectClose(actual, expected, tolerance = 0.01) {
  expect(actual).to.have.lengthOf(expected.length);
  for (const [at, value] of actual.entries())
    expect(value, `${actual} against ${expected}`).to.be.closeTo(expected[at], tolerance);
}

/** Asserts that a saved connector starts and ends on the sites of the rectangles that it names. */
export function expectAttached(slide, connector) {
  for (const [corner, end] of ['stCxn', 'endCxn'].entries()) {
    const { id, idx } = slide.attributes(`${pathOf(connector)}//a:${end}`);
    expectClose(drawnPoint(slide, connector, corner, corner), drawnPoint(slide, { id }, ...RECTANGLE_SITES[idx]), 0.11);
  }
}

/** Adds a connector that is glued to two shapes. */
export function connect(shapes, shapeType, start, startSite, end, endSite) {
  return Object.assign(shapes.addConnector(shapeType, 0, 0, 10, 10), {
    startShapeConnectedTo: start,
    startShapeConnectionSiteIndex: startSite,
    endShapeConnectedTo: end,
    endShapeConnectionSiteIndex: endSite,
  });
}
