import { expect } from 'chai';
import { backgroundOf, resolveTypeface, shapeFill, themeContextOf } from '../../src/drawing/effective/index.js';
import { Color, Presentation } from '../../src/index.js';
import { expectUnchanged } from '../support/assertions.js';
import { deckWithRectangle } from '../support/decks.js';
import { png } from '../support/images.js';
import { NAMESPACES } from '../support/xml-document.js';
import { adding, grpSp, MASTER, openAltered, schemeFill, SLIDE, solidFill, sp, style, THEME } from './markup.js';

const LAYOUT = new Presentation().slides[0].layoutSlide.part.name.slice(1);
const ACCENT2 = '#E8821E';

const colorOf = (shape) => String(shape.fillFormat.getEffective().solidFillColor);
const shapesOf = async (...shapes) => (await openAltered({ [SLIDE]: adding(...shapes) })).slides[0].shapes;

/** `'4F81BD shade=50000'` as markup. */
function transformed(description) {
  const [hex, ...transforms] = description.split(' ');
  const children = transforms.map((it) => `<a:${it.replace(/=(.*)/, ' val="$1"')}/>`);
  return `<a:srgbClr val="${hex}">${children.join('')}</a:srgbClr>`;
}

describe('effective colours', () => {
  // Half the light is 0xBC in sRGB, and a quarter is 0x89.
  const TRANSFORMS = {
    'FFFFFF shade=50000': '#BCBCBC',
    '000000 tint=75000': '#898989',
    '4F81BD shade=50000': '#385D8A',
    '4F81BD tint=40000': '#D0D8E8',
    '4F81BD lumMod=20000 lumOff=80000': '#DCE6F2',
    '4F81BD lumMod=75000': '#376092',
    'F79646 shade=94000 satMod=135000': '#FF8F26',
    'FFFFFF lumMod=50000': '#808080',
    'FF0000 lum=25000': '#800000',
    'FF0000 lumOff=90000': '#FFFFFF',
    'FF0000 sat=0': '#808080',
    'FF0000 satOff=-50000': '#BF4040',
    'FF0000 satMod=50000': '#BF4040',
    'FF0000 hue=7200000': '#00FF00',
    'FF0000 hueOff=-7200000': '#0000FF',
    '00FF00 hueMod=50000': '#FFFF00',
    'FF0000 comp': '#00FFFF',
    'FF0000 inv': '#00FFFF',
    '00FF00 gray': '#B6B6B6',
    '000000 red=100000 green=50000 blue=25000': '#FFBC89',
    'FFFFFF redMod=50000 greenMod=25000 blueMod=0': '#BC8900',
    '000000 redOff=25000 greenOff=50000 blueOff=200000': '#89BCFF',
    '808080 gamma': '#BCBCBC',
    'BCBCBC invGamma': '#808080',
    '102030 alpha=50000': '#10203080',
    '102030 alpha=50000 alphaMod=40000': '#10203033',
    '102030 alphaOff=-80000': '#10203033',
    '808080 lumOff=20000 lumMod=50000': '#5A5A5A',
    '808080 lumMod=50000 lumOff=20000': '#737373',
  };
  const MODELS = {
    '<a:scrgbClr r="50000" g="25%" b="0"/>': '#BC8900',
    '<a:hslClr hue="14400000" sat="100000" lum="50000"/>': '#0000FF',
    '<a:sysClr val="window" lastClr="FEFDFC"/>': '#FEFDFC',
    '<a:sysClr val="window"/>': '#FFFFFF',
    '<a:prstClr val="ltGray"/>': '#D3D3D3',
    '<a:schemeClr val="tx2"/>': '#1F2A44',
    '<a:schemeClr val="folHlink"/>': '#84509E',
  };

  for (const [name, table, toMarkup] of [
    ['applies every transform, in order', TRANSFORMS, transformed],
    ['reads every colour model', MODELS, String],
  ]) {
    it(name, async () => {
      const keys = Object.keys(table);
      const shapes = await shapesOf(...keys.map((key) => sp(`<a:solidFill>${toMarkup(key)}</a:solidFill>`)));
      expect(Object.fromEntries(keys.map((key, index) => [key, colorOf(shapes[index])]))).to.eql(table);
    });
  }

  const overridingMap = (text1) => (text) => {
    const accents = [1, 2, 3, 4, 5, 6].map((number) => `accent${number}="accent${number}"`).join(' ');
    const map = `bg1="dk1" tx1="${text1}" bg2="dk2" tx2="lt2" ${accents} hlink="hlink" folHlink="folHlink"`;
    return text.replace('<a:masterClrMapping/>', `<a:overrideClrMapping ${map}/>`);
  };
  const withText1 = adding(sp(schemeFill('tx1')), sp(schemeFill('dk1')));

  it("follows the master's colour map, which dk1 bypasses", async () => {
    const pres = await openAltered({
      [SLIDE]: withText1,
      [MASTER]: (text) => text.replace('tx1="dk1"', 'tx1="accent2"'),
    });
    expect(pres.slides[0].shapes.map(colorOf)).to.eql([ACCENT2, '#000000']);
  });

  it("follows a layout's override, and a slide's before that", async () => {
    const ofLayout = await openAltered({ [SLIDE]: withText1, [LAYOUT]: overridingMap('lt1') });
    expect(colorOf(ofLayout.slides[0].shapes[0])).to.equal('#FFFFFF');
    const ofSlide = await openAltered({
      [SLIDE]: (text) => overridingMap('accent2')(withText1(text)),
      [LAYOUT]: (text) => overridingMap('lt1')(withText1(text)),
    });
    const [slide] = ofSlide.slides;
    expect(colorOf(slide.shapes[0])).to.equal(ACCENT2);
    const onLayout = slide.layoutSlide.shapes.at(-2);
    expect(colorOf(onLayout)).to.equal('#FFFFFF');
    expect(shapeFill(onLayout.xml, themeContextOf(slide.part)).solidFillColor.toHex()).to.equal(ACCENT2);
  });

  it("follows a slide's theme override", () => {
    const { pres, shape } = deckWithRectangle();
    const scheme = /<a:clrScheme.*<\/a:clrScheme>/.exec(Buffer.from(pres.package.getPart(THEME).bytes).toString())[0];
    const markup = `<a:themeOverride xmlns:a="${NAMESPACES.a}">${scheme.replace('2F66C9', '123456')}</a:themeOverride>`;
    const part = pres.package.addPart('/ppt/theme/themeOverride1.xml', 'application/xml', Buffer.from(markup));
    pres.slides[0].part.relationships.add(`${NAMESPACES.r}/themeOverride`, part);
    expect(colorOf(shape)).to.equal('#123456');
  });

  it('ends on a theme colour that names itself', async () => {
    const pres = await openAltered({
      [SLIDE]: adding(sp(schemeFill('accent1'))),
      [THEME]: (text) => text.replace('<a:srgbClr val="2F66C9"/>', '<a:schemeClr val="accent1"/>'),
    });
    expect(colorOf(pres.slides[0].shapes[0])).to.equal('#000000');
  });
});

describe('effective fills', () => {
  it("takes the theme's styles, with the reference's colour for phClr", async () => {
    const shapes = await shapesOf(...[0, 1, 2, 1001, 99].map((fill) => sp('', { style: style({ fill }) })));
    const fills = shapes.map((shape) => shape.fillFormat.getEffective());
    expect(fills.map(({ fillType }) => fillType)).to.eql(['none', 'solid', 'gradient', 'solid', 'none']);
    expect(fills[1].solidFillColor.toHex()).to.equal(ACCENT2);
    // The luminance of E8821E is 131/255; 130% of it, with the same hue and saturation:
    expect(fills[2].gradientFormat.gradientStops[0].color.toHex()).to.equal('#EFAA65');
  });

  it('takes the fill of groups and of the background', async () => {
    const pres = await openAltered({
      [SLIDE]: (text) =>
        adding(
          grpSp(solidFill('112233'), grpSp('<a:grpFill/>', sp('<a:grpFill/>'), sp(''))),
          sp('<a:grpFill/>'),
          sp('', { attributes: 'useBgFill="1"', style: style({ fill: 1 }) }),
        )(text).replace('<p:spTree>', `<p:bg><p:bgPr>${solidFill('445566')}<a:effectLst/></p:bgPr></p:bg>$&`),
    });
    const [outer, ungrouped, seeThrough] = pres.slides[0].shapes;
    const colors = [...outer.shapes[0].shapes, ungrouped, seeThrough].map(colorOf);
    expect(colors).to.eql(['#112233', 'undefined', 'undefined', '#445566']);
  });

  it('gives a whole gradient, with its stops in order', async () => {
    const stop = (pos, val) => `<a:gs pos="${pos}"><a:srgbClr val="${val}"/></a:gs>`;
    const [shape] = await shapesOf(
      sp(`<a:gradFill flip="xy" rotWithShape="0"><a:gsLst>${stop(80000, '0000FF')}${stop(10000, 'FF0000')}</a:gsLst>
        <a:path path="circle"><a:fillToRect l="100000" t="100000"/></a:path><a:tileRect r="-100000" b="-100000"/></a:gradFill>`),
    );
    const fill = shape.fillFormat.getEffective();
    expect(fill).to.eql({
      fillType: 'gradient',
      rotateWithShape: false,
      gradientFormat: {
        gradientShape: 'circle',
        gradientDirection: 'bottomRight',
        linearGradientAngle: 0,
        linearGradientScaled: false,
        tileFlip: 'xy',
        gradientStops: [
          { position: 0.1, color: Color.red },
          { position: 0.8, color: Color.blue },
        ],
        focusRectangle: { left: 100, top: 100, right: 0, bottom: 0 },
        tileRectangle: { left: 0, top: 0, right: -100, bottom: -100 },
      },
    });
    for (const part of [fill, fill.gradientFormat, fill.gradientFormat.gradientStops]) expect(part).to.be.frozen;
  });

  it('gives a whole pattern and a whole picture', () => {
    const { pres, shape } = deckWithRectangle();
    const { fillFormat } = shape;
    fillFormat.patternFormat.patternStyle = 'weave';
    const pattern = { patternStyle: 'weave', foreColor: Color.fromHex('#2F66C9'), backColor: Color.white };
    expect(fillFormat.getEffective().patternFormat).to.eql(pattern);

    const image = pres.images.addImage(png());
    const settings = { cropLeft: 10, cropBottom: -5, tileScaleX: 50, tileOffsetY: 2, tileFlip: 'x', dpi: 72 };
    const { picture } = Object.assign(fillFormat.pictureFillFormat, settings);
    Object.assign(picture, { image, alpha: 30 });
    Object.assign(picture.xml, { grayscl: [{}], lum: [{ bright: 20_000 }], biLevel: [{ thresh: 25_000 }] });
    picture.xml.add('duotone', { prstClr: [{ val: 'blue' }], schemeClr: [{ val: 'bg1' }] });
    picture.xml.add('clrChange', { clrFrom: { prstClr: { val: 'red' } }, clrTo: { prstClr: { val: 'green' } } });
    const effective = fillFormat.getEffective().pictureFillFormat;
    expect(effective).to.include({
      ...settings,
      pictureFillMode: 'tile',
      cropTop: 0,
      tileScaleY: 100,
      tileAlignment: 'tl',
    });
    expect(effective.picture).to.include({
      image,
      rasterImage: image,
      alpha: 30,
      grayscale: true,
      brightness: 20,
      contrast: 0,
      biLevelThreshold: 25,
    });
    expect(effective.picture).to.deep.include({
      duotone: [Color.blue, Color.white],
      colorChange: { from: Color.red, to: Color.green },
    });
  });
});

describe('effective values of placeholders', () => {
  it('come from the slide, the layout and the master, a line member by member', async () => {
    const placeholder = { placeholder: '<p:ph type="hdr" idx="40"/>' };
    const glow = '<a:effectLst><a:glow rad="25400"><a:schemeClr val="accent2"/></a:glow></a:effectLst>';
    const pres = await openAltered({
      [MASTER]: adding(
        sp(`${solidFill('111111')}<a:ln w="38100" cap="rnd">${solidFill('222222')}</a:ln>${glow}`, placeholder),
      ),
      [LAYOUT]: adding(
        sp(
          `${solidFill('333333')}<a:ln><a:prstDash val="sysDash"/><a:tailEnd type="oval" w="lg"/></a:ln>`,
          placeholder,
        ),
      ),
      [SLIDE]: adding(
        sp('<a:ln w="12700"><a:tailEnd len="sm"/></a:ln>', placeholder),
        sp('<a:noFill/><a:effectLst/>', placeholder),
      ),
    });
    const [heir, rebel] = pres.slides[0].shapes;
    await expectUnchanged(pres, () => {
      expect(colorOf(heir)).to.equal('#333333');
      expect(heir.lineFormat.fillFormat.getEffective().solidFillColor.toHex()).to.equal('#222222');
      expect(heir.lineFormat.getEffective()).to.deep.include({
        width: 1,
        capStyle: 'rnd',
        dashStyle: 'sysDash',
        customDashPattern: [3, 1],
        beginArrowheadStyle: 'none',
        endArrowheadStyle: 'oval',
        endArrowheadWidth: 'lg',
        endArrowheadLength: 'sm',
      });
      expect(heir.effectFormat.getEffective().glowEffect).to.eql({ radius: 2, color: Color.fromHex(ACCENT2) });
      expect(rebel.fillFormat.getEffective().fillType).to.equal('none');
      expect(rebel.effectFormat.getEffective().isNoEffects).to.equal(true);
    });
  });
});

describe('effective lines and effects', () => {
  it("takes the theme's line and effects", async () => {
    const [styled, plain] = await shapesOf(sp('<a:ln cmpd="dbl"/>', { style: style({ ln: 3, effect: 3 }) }), sp(''));
    const line = styled.lineFormat.getEffective();
    expect(line).to.include({ width: 1.5, style: 'dbl', joinStyle: 'miter', miterLimit: 800 });
    expect(line.fillFormat.solidFillColor.toHex()).to.equal(ACCENT2);
    expect(styled.effectFormat.getEffective().outerShadowEffect).to.eql({
      blurRadius: 6,
      distance: 2,
      direction: 90,
      shadowColor: Color.fromArgb(89, 0, 0, 0),
      rectangleAlign: 'b',
      skewHorizontal: 0,
      skewVertical: 0,
      scaleHorizontal: 100,
      scaleVertical: 100,
      rotateShadowWithShape: false,
    });
    expect(plain.lineFormat.getEffective().fillFormat.fillType).to.equal('none');
  });

  it("fills in the schema's defaults for every effect", async () => {
    const red = '<a:prstClr val="red"/>';
    const [shape] = await shapesOf(
      sp(`<a:effectLst><a:blur/><a:fillOverlay blend="mult">${solidFill('FF0000')}</a:fillOverlay><a:innerShdw>${red}</a:innerShdw>
        <a:prstShdw prst="shdw3">${red}</a:prstShdw><a:reflection/><a:softEdge rad="12700"/></a:effectLst>`),
    );
    const effects = shape.effectFormat.getEffective();
    const shadow = { blurRadius: 0, direction: 0, distance: 0, shadowColor: Color.red };
    expect(effects).to.deep.include({
      isNoEffects: false,
      blurEffect: { radius: 0, grow: true },
      innerShadowEffect: shadow,
      presetShadowEffect: { ...shadow, preset: 'shdw3' },
      softEdgeEffect: { radius: 1 },
    });
    expect(effects.fillOverlayEffect).to.nested.include({ blend: 'mult', 'fillFormat.solidFillColor.r': 255 });
    expect(effects.reflectionEffect).to.include({
      startReflectionOpacity: 100,
      endReflectionOpacity: 0,
      endPosAlpha: 100,
      fadeDirection: 90,
    });
  });
});

describe('effective backgrounds and theme fonts', () => {
  const withBackground = (markup) => (text) => text.replace(/(?:<p:bg>.*<\/p:bg>)?<p:spTree>/, `${markup}<p:spTree>`);

  it('takes the nearest background, and bg1 if there is none', async () => {
    const reference = '<p:bg><p:bgRef idx="1002"><a:srgbClr val="C8C8C8"/></p:bgRef></p:bg>';
    for (const [changes, expected] of [
      [{ [LAYOUT]: withBackground(reference) }, '#BEBEBE'],
      [{ [MASTER]: (text) => withBackground('')(text).replace('bg1="lt1"', 'bg1="accent2"') }, ACCENT2],
    ]) {
      const pres = await openAltered(changes);
      expect(backgroundOf(pres.slides[0].part).fillFormat.solidFillColor.toHex()).to.equal(expected);
    }
  });

  it("resolves references to the theme's fonts, by script where they are blank", async () => {
    const fonts =
      '<a:latin typeface="Georgia"/><a:ea typeface=""/><a:cs typeface="Amiri"/><a:font script="Jpan" typeface="Meiryo"/>';
    const pres = await openAltered({
      [THEME]: (text) => text.replace(/(<a:majorFont>).*(<\/a:majorFont>)/, `$1${fonts}$2`),
    });
    const context = themeContextOf(pres.slides[0].part);
    const names = ['+mj-lt', '+mn-lt', '+mj-cs', '+mj-ea', 'Arial'].map((name) => resolveTypeface(name, context));
    expect(names).to.eql(['Georgia', 'Calibri', 'Amiri', '', 'Arial']);
    expect(resolveTypeface('+mj-ea', context, 'Jpan')).to.equal('Meiryo');
  });
});
