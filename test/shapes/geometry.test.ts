import { expect } from 'chai';
import { emitPresetGeometry } from '../../codegen/preset-geometry.js';
import { boundsOfPaths } from '../../src/drawing/geometry/custom-geometry.js';
import { evaluateGeometry } from '../../src/drawing/geometry/evaluate.js';
import { FreeformPath, PathFillMode, ShapeType } from '../../src/index.js';
import { a } from '../../src/typed-xml.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { reopened } from '../support/decks.js';
import { savedSlide } from '../support/saved-deck.js';
import { blankSlide, expectClose, pathOf, savedBox } from './saved-shapes.js';

const PRESETS = Object.values(ShapeType).filter((type) => type && type !== 'custom');
const triangle = (options) => new FreeformPath(options).moveTo(100, 200).lineTo(150, 100).lineTo(200, 200).close();

describe('preset geometry', () => {
  it('is generated only from the expected source', () => {
    expect(() => emitPresetGeometry('<presets/>')).to.throw(/SHA-256/);
  });

  it('gives finite numbers for every preset, also at no size', () => {
    expect(PRESETS).to.have.lengthOf(187);
    for (const preset of PRESETS) {
      for (const [width, height] of [
        [200, 100],
        [0, 100],
        [0, 0],
      ]) {
        const geometry = evaluateGeometry(preset, width, height);
        expect(geometry.paths, preset).not.to.be.empty;
        // JSON has no other spelling for NaN and the infinities.
        expect(JSON.stringify(geometry), preset).not.to.contain('null');
      }
    }
  });

  it('fills the frame with outlines made of arcs', () => {
    for (const preset of ['ellipse', 'roundRect', 'can', 'donut', 'flowChartTerminator', 'flowChartDelay', 'pie'])
      expectClose(Object.values(boundsOfPaths(evaluateGeometry(preset, 200, 100).paths)), [0, 0, 200, 100], 0.05);
  });

  it('has the sites and text rectangles of the standard, with its defects corrected', () => {
    const sites = (preset) => evaluateGeometry(preset, 200, 100).connectionSites.flatMap(Object.values);
    const text = (preset) => Object.values(evaluateGeometry(preset, 200, 100).textRectangle);
    expectClose(sites('rect'), [100, 0, 270, 0, 50, 180, 100, 100, 90, 200, 50, 0]);
    expectClose(sites('upArrow'), [100, 0, 270, 0, 50, 180, 100, 100, 90, 200, 50, 0]);
    expectClose(text('upArrow'), [50, 25, 100, 75]);
    expectClose(text('pie'), [29.29, 14.64, 141.42, 70.71]);
    expectClose(text('line'), [0, 0, 200, 100]);
  });

  it('evaluates every operator of a guide', () => {
    const cases = {
      '*/ w 1 4': 50,
      '+- w h 127000': 290,
      '+/ w h 3': 100,
      '?: 0 w h': 100,
      'abs -12700': 1,
      'cat2 w 3 4': 120,
      'sat2 w 3 4': 160,
      'cos w 3600000': 100,
      'sin w 1800000': 100,
      'tan w 2700000': 200,
      'max w h': 200,
      'min w h': 100,
      'mod 38100 50800 0': 5,
      'pin 0 w h': 100,
      'sqrt 161290000': 1,
      'at2 1 1': 2700000 / 12700,
      'val ssd4': 25,
      '*/ w 1 0': 0,
    };
    for (const [fmla, expected] of Object.entries(cases)) {
      const geometry = new a.CT_CustomGeometry2D({
        gdLst: { gd: [{ name: 'g', fmla }] },
        cxnLst: { cxn: [{ ang: 0, pos: { x: 'g', y: 0 } }] },
      });
      expect(evaluateGeometry(geometry, 200, 100).connectionSites[0].x, fmla).to.be.closeTo(expected, 1e-6);
    }
  });
});

describe('adjustments', () => {
  it('are written for all 187 presets, all of a list or none', async () => {
    const { pres, shapes } = blankSlide();
    for (const preset of PRESETS) {
      const last = shapes.addAutoShape(preset, 0, 0, 50, 50).adjustments.at(-1);
      if (last) last.rawValue = 1234;
    }
    const slide = await savedSlide(pres);
    expect(slide.values('//@prst')).to.deep.equal(PRESETS);
    expect(slide.count('//a:avLst[*]')).to.be.above(100).and.to.equal(slide.count('//a:gd[last()][@fmla="val 1234"]'));
    const guides = (preset) => slide.values(`//*[@prst="${preset}"]//a:gd/@*`);
    expect(guides('rect')).to.be.empty;
    expect(guides('upDownArrow')).to.deep.equal(['adj1', 'val 50000', 'adj2', 'val 1234']);
    expect(guides('star5')).to.deep.equal(['adj', 'val 19098', 'hf', 'val 105146', 'vf', 'val 1234']);
  });

  it('show defaults without writing them, and go with the preset', async () => {
    const { pres, shapes } = blankSlide();
    const pie = shapes.addAutoShape('pie', 0, 0, 50, 50);
    const sweep = pie.adjustments.getByName('adj2');
    await expectUnchanged(pres, () => {
      expect([sweep.angleValue, sweep.xml, pie.adjustments[1]]).to.have.ordered.members([270, undefined, sweep]);
      expectError(() => (sweep.rawValue = 0.5), 'INVALID_VALUE');
    });
    sweep.angleValue = 90;
    pie.shapeType = 'pie';
    expect((await savedSlide(pres)).values('//a:gd/@fmla')).to.deep.equal(['val 0', 'val 5400000']);
    pie.shapeType = 'ellipse';
    expectError(() => (sweep.rawValue = 1), 'INVALID_OPERATION', /no adjustment adj2/);
    expect((await savedSlide(pres)).count('//*[@prst="ellipse"]/a:avLst[not(*)]')).to.equal(1);
  });
});

describe('freeforms', () => {
  it('get the box around their paths as their frame', async () => {
    const { pres, shapes } = blankSlide();
    const polygon = shapes.addFreeform(triangle());
    const curve = shapes.addFreeform(new FreeformPath().moveTo(0, 100).quadraticTo(50, 0, 100, 100));

    const slide = await savedSlide(pres);
    expect(savedBox(slide, polygon)).to.deep.equal([100, 100, 100, 100]);
    expect(slide.names(`${pathOf(polygon)}//a:path/*`)).to.deep.equal(['moveTo', 'lnTo', 'lnTo', 'close']);
    expect(slide.values(`${pathOf(polygon)}//a:pt/@*`).map((emu) => emu / 12700)).to.deep.equal([
      0, 100, 50, 0, 100, 100,
    ]);
    expect(savedBox(slide, curve)).to.deep.equal([0, 50, 100, 50]);
    expect(slide.value(`${pathOf(curve)}//a:path/@fill`)).to.equal('none');
  });

  it('are read back at their present size, with a site at each corner', async () => {
    const { pres, shapes } = blankSlide();
    shapes.addFreeform(triangle()).width = 200;
    const [shape] = (await reopened(pres)).slides[0].shapes;
    expect(shape.shapeType).to.equal(ShapeType.CUSTOM);
    expect(shape.paths[0].segments.map(Object.values)).to.deep.equal([
      ['move', 0, 100],
      ['line', 100, 0],
      ['line', 200, 100],
      ['close'],
    ]);
    expectClose(
      shape.connectionSites.flatMap(({ x, y }) => [x, y]),
      [100, 200, 200, 100, 300, 200],
    );
  });

  it('write every fill mode, and replace a preset', async () => {
    const { pres, shapes } = blankSlide();
    shapes
      .addAutoShape('rect', 0, 0, 200, 200)
      .setPaths(Object.values(PathFillMode).map((fill) => triangle({ fill, stroke: false })));
    const converted = shapes.addAutoShape('diamond', 0, 0, 20, 10);
    converted.shapeType = ShapeType.CUSTOM;

    const slide = await savedSlide(pres);
    expect(slide.values('//a:path[@stroke="0"]/@fill')).to.deep.equal([
      'none',
      'lighten',
      'lightenLess',
      'darken',
      'darkenLess',
    ]);
    expect(slide.count('//a:prstGeom')).to.equal(0);
    expect(slide.values(`${pathOf(converted)}//a:pt/@*`).map((emu) => emu / 12700)).to.deep.equal([
      0, 5, 10, 0, 20, 5, 10, 10,
    ]);
  });

  it('refuse paths that draw nothing or are not numbers', async () => {
    const { pres, shapes } = blankSlide();
    await expectUnchanged(pres, () => {
      const notANumber = { segments: [{ type: 'line', x: NaN, y: 0 }] };
      for (const paths of [[], new FreeformPath().moveTo(1, 1), undefined, { segments: [null] }, notANumber])
        expectError(() => shapes.addFreeform(paths), 'INVALID_VALUE');
      expectError(() => new FreeformPath().lineTo(NaN, 0), 'INVALID_VALUE', /^x cannot be NaN/);
      expectError(() => new FreeformPath().arcTo(-1, 1, 0, 90), 'INVALID_VALUE', /^radiusX/);
    });
  });
});
