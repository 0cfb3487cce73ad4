import { Resvg } from '@resvg/resvg-js';
import { expect } from 'chai';
import { Presentation } from '../../src/index.js';
import { renderPng, renderSvg } from '../../src/render/index.js';
import { blockFont } from '../support/font.js';
import { alteredDeck } from '../support/saved-deck.js';
import { parseXml } from '../support/xml-document.js';

/** Options under which every letter is half an em wide, on any machine. */
export const BLOCKS = { fonts: [blockFont()], systemFonts: false };
export const [RED, GREEN, BLUE, BLACK, WHITE, NEUTRAL] = ['FF0000', '00FF00', '0000FF', '000000', 'FFFFFF', 'E8E8E8'];

const SVG = { s: 'http://www.w3.org/2000/svg' };
const emu = (points) => Math.round(points * 12_700);
let blank;

export const solid = (color) => `<a:solidFill><a:srgbClr val="${color}"/></a:solidFill>`;
export const offsetAndExtent = ([x, y, width, height]) =>
  `<a:off x="${emu(x)}" y="${emu(y)}"/><a:ext cx="${emu(width)}" cy="${emu(height)}"/>`;

/** The XML of a shape. `look` follows its geometry, and `turn` has attributes of its transform. */
export function shapeXml(box, look, { preset = 'rect', turn = '', text = '' } = {}) {
  const properties = `<a:xfrm ${turn}>${offsetAndExtent(box)}</a:xfrm><a:prstGeom prst="${preset}"/>${look}`;
  return `<p:sp><p:nvSpPr><p:cNvPr id="2" name="Subject"/><p:cNvSpPr/><p:nvPr/></p:nvSpPr><p:spPr>${properties}</p:spPr>${text}</p:sp>`;
}

export function groupXml(box, inner, children, { turn = '', look = '' } = {}) {
  const childBox = offsetAndExtent(inner).replace('a:off', 'a:chOff').replace('a:ext', 'a:chExt');
  const names = '<p:nvGrpSpPr><p:cNvPr id="3" name="Group"/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr>';
  return `<p:grpSp>${names}<p:grpSpPr><a:xfrm ${turn}>${offsetAndExtent(box)}${childBox}</a:xfrm>${look}</p:grpSpPr>${children}</p:grpSp>`;
}

/** The XML of a run of 20 points, whose letters are 10 wide and whose lines are 24 high. */
export const run = (text, attributes = '', content = '') =>
  `<a:r><a:rPr sz="2000" ${attributes}>${content}</a:rPr><a:t>${text}</a:t></a:r>`;
export const paragraph = (runs, attributes = '', content = '') =>
  `<a:p><a:pPr ${attributes}>${content}</a:pPr>${runs}</a:p>`;

/** The XML of a text box with no margins, by default 100 points square at the origin. */
export function textXml(paragraphs, { body = '', content = '', box = [0, 0, 100, 100], turn = '' } = {}) {
  const text = `<p:txBody><a:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" ${body}>${content}</a:bodyPr>${paragraphs}</p:txBody>`;
  return shapeXml(box, '', { text, turn });
}

/** The slide of an opened deck that holds this XML. */
export async function slideWith(shapes) {
  blank ??= await new Presentation().toBytes();
  const change = (xml) => xml.replace('</p:spTree>', () => `${shapes}</p:spTree>`);
  return (await Presentation.open(await alteredDeck(blank, { 'ppt/slides/slide1.xml': change }))).slides[0];
}

/** The pixels of a PNG file. `at` gives red, green, blue and opacity. */
export function decoded(png) {
  const [width, height] = [16, 20].map((offset) => Buffer.from(png).readUInt32BE(offset));
  const image = `<image width="${width}" height="${height}" href="data:image/png;base64,${Buffer.from(png).toString('base64')}"/>`;
  const svg = `<svg xmlns="${SVG.s}" width="${width}" height="${height}">${image}</svg>`;
  const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false }, imageRendering: 1 }).render();
  return { width, height, at: (x, y) => [...pixels.subarray(4 * (y * width + x), 4 * (y * width + x + 1))] };
}

/** Asserts the colours at points of a slide, given as `[x, y, 'RRGGBB']`. Returns the warnings that are not about fonts. */
export async function expectColors(slide, expected, width = 480) {
  const warnings = [];
  const onWarning = (warning) => warning.code !== 'FONT_SUBSTITUTED' && warnings.push(warning);
  const picture = decoded(await renderPng(slide, { ...BLOCKS, width, onWarning }));
  for (const [x, y, color] of expected) {
    const found = picture.at(Math.floor((x * width) / 960), Math.floor((y * width) / 960)).slice(0, 3);
    const distance = Math.max(
      ...Array.from(Buffer.from(color, 'hex'), (channel, index) => Math.abs(channel - found[index])),
    );
    expect(distance, `${Buffer.from(found).toString('hex')} at ${x}, ${y} against ${color}`).to.be.at.most(20);
  }
  return warnings;
}

/** The elements or attributes of SVG text that match an XPath, in which `s:` is the SVG namespace. */
export const findIn = (svg, xpath) => parseXml(svg).find(xpath, SVG);

function placeOf(element) {
  let [x, y] = ['x', 'y'].map((name) => Number(element.attr(name).value()));
  for (const transform of element.find('ancestor::*/@transform').reverse()) {
    const [a, b, c, d, e, f] = transform.value().slice('matrix('.length, -1).split(' ').map(Number);
    [x, y] = [a * x + c * y + e, b * x + d * y + f];
  }
  return [x, y].map((value) => Math.round(value * 10) / 10 + 0);
}

/** Each piece of text on a slide, as `[text, x, y]` at the start of its baseline. */
export async function textsOf(slide, options = BLOCKS) {
  return findIn(await renderSvg(slide, options), '//s:text').map((element) => [element.text(), ...placeOf(element)]);
}
