import { expect } from 'chai';
import { Color, FontData, PointF, PresetColor, Presentation, SizeF } from '../../src/index.js';
import { expectError, expectUnchanged } from '../support/assertions.js';
import { deckWithRectangle } from '../support/decks.js';
import { savedDeck, savedSlide } from '../support/saved-deck.js';
import { adding, grpSp, openAltered, SLIDE, sp, style, THEME } from './markup.js';

describe('values', () => {
  it('makes colours from parts, hex and names', () => {
    expect({ ...Color.fromArgb(128, 1, 2, 3) }).to.eql({ a: 128, r: 1, g: 2, b: 3 });
    expect(Color.fromArgb(30, 120, 200).equals('#1e78c8')).to.equal(true);
    expect(Color.fromArgb(128, 30, 120, 200).equals('#1e78c8')).to.equal(false);
    expect(`${Color.fromPreset(PresetColor.STEEL_BLUE)} ${Color.transparent}`).to.equal('#4682B4 #00000000');
  });

  it('refuses bad parts', () => {
    const calls = [
      () => Color.fromArgb(0, 256, 0, 0),
      () => Color.fromArgb(1.5, 0, 0),
      () => Color.fromArgb(0, 0),
      () => Color.fromHex('1E78C8'),
      () => Color.fromPreset('toString'),
      () => new PointF(NaN, 0),
      () => new SizeF(1, '2'),
      () => new FontData(),
    ];
    for (const call of calls) expectError(call, 'INVALID_VALUE');
  });
});

describe('ColorFormat', () => {
  it('keeps opacity across a change of theme colour, and replaces everything with a Color', async () => {
    const { pres, shape } = deckWithRectangle();
    const color = shape.fillFormat.solidFillColor;
    Object.assign(color, { brightness: -50, alpha: 50, schemeColor: 'accent3' });
    color.brightness = 40;
    expect((await savedSlide(pres)).values('//p:spPr/a:solidFill//@val')).to.eql([
      'accent3',
      '50000',
      '60000',
      '40000',
    ]);
    color.color = '#010203';
    expect((await savedSlide(pres)).values('//p:spPr/a:solidFill//@val')).to.eql(['010203']);
  });

  it('keeps the colour through every type that can state it', () => {
    const color = deckWithRectangle().shape.fillFormat.solidFillColor;
    const steelBlue = Color.fromArgb(100, 0x46, 0x82, 0xb4);
    color.color = steelBlue;
    for (const type of ['hsl', 'rgbPercentage', 'preset', 'rgb']) {
      color.colorType = type;
      expect([color.colorType, color.color]).to.eql([type, steelBlue]);
    }
  });

  it('reads the other spellings of a named colour', async () => {
    const pres = await openAltered({
      [SLIDE]: adding(sp('<a:solidFill><a:prstClr val="darkSlateGrey"/></a:solidFill>')),
    });
    const { presetColor, color } = pres.slides[0].shapes[0].fillFormat.solidFillColor;
    expect([presetColor, color.toHex()]).to.eql([PresetColor.DARK_SLATE_GRAY, '#2F4F4F']);
  });

  it('refuses to leave an effect without its colour or fill', async () => {
    const { pres, shape } = deckWithRectangle();
    const [glow, overlay] = [shape.effectFormat.enableGlowEffect(), shape.effectFormat.enableFillOverlayEffect()];
    await expectUnchanged(pres, () => {
      expectError(() => (glow.color.color = undefined), 'INVALID_OPERATION');
      expectError(() => (overlay.fillFormat.fillType = undefined), 'INVALID_OPERATION');
    });
  });
});

describe('FillFormat', () => {
  it('shows the colour it had when switched to solid', async () => {
    const pres = await openAltered({ [SLIDE]: adding(sp('', { style: style({ fill: 1 }) })) });
    pres.slides[0].shapes[0].fillFormat.fillType = 'solid';
    expect((await savedSlide(pres)).value('//p:spPr/a:solidFill/a:schemeClr/@val')).to.equal('accent2');
  });

  it("stops showing the slide's background when given any fill", async () => {
    const edits = [
      (fill) => (fill.fillType = 'none'),
      (fill) => (fill.solidFillColor.color = '#FF0000'),
      (fill) => fill.gradientFormat.gradientStops.add(0, '#FF0000'),
      (fill) => (fill.gradientFormat.gradientShape = 'circle'),
      (fill) => (fill.patternFormat.foreColor.color = '#FF0000'),
      (fill) => (fill.pictureFillFormat.picture.linkPathLong = 'logo.png'),
    ];
    const shapes = [...edits, 'untouched'].map(() => sp('', { attributes: 'useBgFill="1"' }));
    const pres = await openAltered({ [SLIDE]: adding(...shapes) });
    edits.forEach((edit, index) => edit(pres.slides[0].shapes[index].fillFormat));
    expect((await savedSlide(pres)).count('//@useBgFill')).to.equal(1);
  });

  it('refuses what it cannot write', async () => {
    const { pres, shape } = deckWithRectangle();
    await expectUnchanged(pres, () => {
      expectError(() => (shape.fillFormat.rotateWithShape = true), 'INVALID_OPERATION');
      expectError(() => (shape.fillFormat.patternFormat.patternStyle = 'unknown'), 'INVALID_VALUE');
      expectError(() => (shape.lineFormat.fillFormat.fillType = 'picture'), 'INVALID_VALUE');
      expectError(() => (shape.lineFormat.customDashPattern = [1, 2, 3]), 'INVALID_VALUE');
      expectError(() => (shape.lineFormat.customDashPattern = [1, -2]), 'INVALID_VALUE');
      expectError(() => shape.fillFormat.gradientFormat.gradientStops.add(50, '#000000'), 'INVALID_VALUE');
      expectError(() => shape.fillFormat.gradientFormat.gradientStops.insert(1, 0, '#000000'), 'INVALID_VALUE');
    });
  });
});

describe('gradients', () => {
  const savedStops = async (pres) => (await savedSlide(pres)).values('//a:gs/@pos | //a:gs/*/@val').join(' ');

  function deckWithGradient() {
    const { pres, shape } = deckWithRectangle();
    shape.fillFormat.fillType = 'gradient';
    return { pres, fill: shape.fillFormat, stops: shape.fillFormat.gradientFormat.gradientStops };
  }

  it('starts with two stops, which give way to those added', async () => {
    const { pres, stops } = deckWithGradient();
    expect(await savedStops(pres)).to.equal('0 accent1 100000 accent1');
    stops.add(1, '#0000FF');
    expect(stops.insert(0, 0, '#FF0000')).to.equal(stops[0]);
    expect(await savedStops(pres)).to.equal('0 FF0000 100000 0000FF');
  });

  it('keeps the first stops once one of them is edited', async () => {
    const { pres, stops } = deckWithGradient();
    stops[0].color.color = '#FF0000';
    stops.insert(1, 0.5, '#00FF00');
    expect(await savedStops(pres)).to.equal('0 FF0000 50000 00FF00 100000 accent1');
  });

  it('stays valid with one stop or none', async () => {
    const { pres, stops } = deckWithGradient();
    stops.removeAt(1);
    stops[0].position = 0.2;
    stops[0].color.color = '#FF0000';
    expect([stops.length, await savedStops(pres)]).to.eql([1, '20000 FF0000 20000 FF0000']);
    stops.removeAt(0);
    expect([stops.length, await savedStops(pres)]).to.eql([0, '']);
  });

  it('refuses a write to a stop that has gone', () => {
    const removals = [
      ({ stops }) => stops.removeAt(0),
      ({ stops }) => stops.clear(),
      ({ stops }) => stops.add(0, '#000000'),
      ({ fill }) => (fill.solidFillColor.color = '#000000'),
    ];
    for (const remove of removals) {
      const deck = deckWithGradient();
      const stop = deck.stops[0];
      remove(deck);
      expectError(() => (stop.position = 0.5), 'INVALID_OPERATION');
      expectError(() => (stop.color.color = '#FFFFFF'), 'INVALID_OPERATION');
    }
  });

  it('keeps its corner when its shape changes', async () => {
    const { pres, fill } = deckWithGradient();
    Object.assign(fill.gradientFormat, { gradientDirection: 'topRight', gradientShape: 'circle' });
    const slide = await savedSlide(pres);
    expect(slide.attributes('//a:path/a:fillToRect')).to.eql({ l: '100000', t: '0', r: '0', b: '100000' });
    expect(slide.attributes('//a:tileRect')).to.eql({ t: '-100000', r: '-100000' });
    fill.gradientFormat.linearGradientAngle = -90;
    expect((await savedSlide(pres)).values('//a:lin/@ang | //a:tileRect | //a:path')).to.eql(['16200000']);
  });
});

describe('LineFormat', () => {
  it('makes a line show when given a width, unless it has a fill or was hidden', async () => {
    const shapes = [sp(''), sp('', { style: style({ ln: 1 }) }), sp('<a:ln><a:noFill/></a:ln>')];
    const pres = await openAltered({ [SLIDE]: adding(...shapes) });
    const lines = pres.slides[0].shapes.map((shape) => shape.lineFormat);
    expect(lines.map((line) => line.isFormatNotDefined)).to.eql([true, true, false]);
    for (const line of lines) line.width = 3;
    const slide = await savedSlide(pres);
    expect([1, 2, 3].map((index) => slide.names(`//p:sp[${index}]//a:ln/*`))).to.eql([['solidFill'], [], ['noFill']]);
  });
});

describe('effects and 3D', () => {
  const GLOW = '<a:glow rad="12700"><a:schemeClr val="phClr"><a:alpha val="60000"/></a:schemeClr></a:glow>';
  const THREE_D = `<a:scene3d><a:camera prst="obliqueTop"/><a:lightRig rig="soft" dir="l"/></a:scene3d>
    <a:sp3d contourW="100"><a:bevelT w="5"/><a:contourClr><a:schemeClr val="phClr"/></a:contourClr></a:sp3d>`;

  async function deckWithStyledShape() {
    const pres = await openAltered({
      [SLIDE]: adding(sp('', { style: style({ effect: 1 }) })),
      [THEME]: (text) => text.replace('<a:effectLst/>', `<a:effectLst>${GLOW}</a:effectLst>${THREE_D}`),
    });
    return { pres, shape: pres.slides[0].shapes[0] };
  }

  it('leaves no trace of effects that were switched on and off', async () => {
    const { pres, shape } = deckWithRectangle();
    const { effectFormat } = shape;
    const names = ['FillOverlay', 'Glow', 'InnerShadow', 'OuterShadow', 'PresetShadow', 'Reflection', 'SoftEdge'];
    await expectUnchanged(pres, () => {
      const effects = [
        effectFormat.setBlurEffect(2, false),
        ...names.map((name) => effectFormat[`enable${name}Effect`]()),
      ];
      expect(effectFormat.isNoEffects).to.equal(false);
      ['Blur', ...names].forEach((name, index) => {
        const getter = `${name[0].toLowerCase()}${name.slice(1)}Effect`;
        expect(effectFormat[getter]).to.equal(effects[index]);
        effectFormat[`disable${name}Effect`]();
        expect(effectFormat[getter]).to.equal(undefined);
      });
      expect(effectFormat.isNoEffects).to.equal(true);
      expectError(() => (effects[0].radius = 1), 'INVALID_OPERATION');
      expectError(() => effectFormat.setBlurEffect(-1, true), 'INVALID_VALUE');
    });
  });

  it("keeps the theme's effects when it adds its own", async () => {
    const { pres, shape } = await deckWithStyledShape();
    shape.effectFormat.enableSoftEdgeEffect();
    const slide = await savedSlide(pres);
    expect(slide.names('//a:effectLst/*')).to.eql(['glow', 'softEdge']);
    expect(slide.values('//a:glow//@*')).to.eql(['12700', 'accent2', '60000']);
  });

  it("switches off the theme's effect with an empty list", async () => {
    const { pres, shape } = await deckWithStyledShape();
    await expectUnchanged(pres, () => shape.effectFormat.disableReflectionEffect());
    shape.effectFormat.disableGlowEffect();
    expect((await savedSlide(pres)).count('//p:spPr/a:effectLst[not(*)]')).to.equal(1);
    expect(shape.effectFormat.getEffective().isNoEffects).to.equal(true);
  });

  it('reads and edits a graph of effects in place', async () => {
    const graph = `<a:effectDag><a:cont>${GLOW}<a:blur rad="1"/></a:cont><a:grayscl/></a:effectDag>`;
    const pres = await openAltered({ [SLIDE]: adding(sp(graph)) });
    const { effectFormat } = pres.slides[0].shapes[0];
    effectFormat.glowEffect.radius = 2;
    effectFormat.disableBlurEffect();
    effectFormat.enableSoftEdgeEffect();
    const slide = await savedSlide(pres);
    expect(slide.names('//p:sp/p:spPr/* | //a:effectDag/* | //a:cont/*')).to.eql([
      'effectDag',
      'cont',
      'glow',
      'grayscl',
      'softEdge',
    ]);
    expect(slide.value('//a:glow/@rad')).to.equal('25400');
  });

  it('lights a bevel with a scene', async () => {
    const { pres, shape } = deckWithRectangle();
    shape.threeDFormat.bevelTop.width = 4;
    expect((await savedSlide(pres)).values('//a:scene3d//@*')).to.eql(['orthographicFront', 'threePt', 't']);
    expect(shape.threeDFormat.bevelTop.bevelType).to.equal('circle');
  });

  it("keeps the theme's 3D when it sets one member", async () => {
    const { pres, shape } = await deckWithStyledShape();
    shape.threeDFormat.material = 'metal';
    const values = (await savedSlide(pres)).values('//a:scene3d//@* | //a:sp3d//@*');
    expect(values).to.eql(['obliqueTop', 'soft', 'l', '100', 'metal', '5', 'accent2']);
  });

  it('brings rotations below 360 degrees', async () => {
    const { pres, shape } = deckWithRectangle();
    const { camera, lightRig } = shape.threeDFormat;
    await expectUnchanged(pres, () => expectError(() => camera.setRotation(0, 0, NaN), 'INVALID_VALUE'));
    expect(camera.getRotation()).to.equal(undefined);
    camera.setRotation(360, -30, 45);
    lightRig.setRotation(1, 2, 3);
    expect([camera.getRotation(), lightRig.getRotation()]).to.eql([
      [0, 330, 45],
      [1, 2, 3],
    ]);
    expect((await savedSlide(pres)).values('//a:camera/a:rot/@*')).to.eql(['0', '19800000', '2700000']);
  });

  it('removes a scene when its only setting is unset', async () => {
    const { pres, shape } = deckWithRectangle();
    await expectUnchanged(pres, () => {
      shape.threeDFormat.camera.cameraType = 'perspectiveAbove';
      shape.threeDFormat.camera.cameraType = undefined;
    });
  });

  it('gives a group a camera but no solid', async () => {
    const pres = await openAltered({ [SLIDE]: adding(grpSp('', sp(''))) });
    const { threeDFormat } = pres.slides[0].shapes[0];
    await expectUnchanged(pres, () => expectError(() => (threeDFormat.bevelTop.width = 2), 'INVALID_OPERATION'));
    threeDFormat.camera.zoom = 50;
    expect((await savedSlide(pres)).value('//p:grpSp/p:grpSpPr//a:camera/@zoom')).to.equal('50000');
  });
});

describe('Theme', () => {
  it('sets every colour, font and name, and shapes follow', async () => {
    const { pres, shape } = deckWithRectangle();
    const { theme } = pres.masters[0];
    const accents = [1, 2, 3, 4, 5, 6].map((number) => `accent${number}`);
    const slots = ['dark1', 'light1', 'dark2', 'light2', ...accents, 'hyperlink', 'followedHyperlink'];
    slots.forEach((slot, index) => (theme.colorScheme[slot].color = `#0000${10 + index}`));
    Object.assign(theme.fontScheme.major, { latinFont: 'A', eastAsianFont: new FontData('B'), complexScriptFont: 'C' });
    Object.assign(theme.fontScheme.minor, { latinFont: 'D', eastAsianFont: 'E', complexScriptFont: 'F' });
    [theme.name, theme.colorScheme.name, theme.fontScheme.name] = ['R&D', 'Colours', 'Fonts'];

    const saved = (await savedDeck(pres)).part(THEME);
    expect(saved.values('//a:clrScheme/*/*/@val')).to.eql(slots.map((_, index) => `0000${10 + index}`));
    expect(saved.values('//a:fontScheme//@typeface').join('')).to.equal('ABCDEF');
    expect(saved.values('//@name').slice(0, 3)).to.eql(['R&D', 'Colours', 'Fonts']);
    expect(theme.fontScheme.major.eastAsianFont.fontName).to.equal('B');
    expect(shape.fillFormat.getEffective().solidFillColor.toHex()).to.equal('#000014');
  });

  it('refuses a colour that is unset or names another', async () => {
    const pres = new Presentation();
    const { colorScheme, fontScheme } = pres.masters[0].theme;
    await expectUnchanged(pres, () => {
      expectError(() => (colorScheme.accent1.color = undefined), 'INVALID_OPERATION');
      expectError(() => (colorScheme.accent1.schemeColor = 'accent2'), 'INVALID_OPERATION');
      expectError(() => (fontScheme.minor.latinFont = undefined), 'INVALID_VALUE');
    });
  });
});
