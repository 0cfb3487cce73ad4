import * as api from '../../src/index.js';

const fill = (shape) => shape.fillFormat;
const color = (shape) => shape.fillFormat.solidFillColor;
const gradient = (shape) => shape.fillFormat.gradientFormat;
const pattern = (shape) => shape.fillFormat.patternFormat;
const pictureFill = (shape) => shape.fillFormat.pictureFillFormat;
const line = (shape) => shape.lineFormat;
const solid = (shape) => shape.threeDFormat;
const camera = (shape) => shape.threeDFormat.camera;
const lightRig = (shape) => shape.threeDFormat.lightRig;
const effect = (name) => (shape) => shape.effectFormat[`enable${name}Effect`]();
const blur = ({ effectFormat }) => effectFormat.blurEffect ?? effectFormat.setBlurEffect(1, true);
const withGradient = (format) => Object.assign(format, { fillType: 'gradient' });

const offset = { direction: [135, '@dir', '8100000'], distance: [8, '@dist', '101600'] };
const blurRadius = { blurRadius: [10, '@blurRad', '127000'] };
const projection = {
  ...offset,
  ...blurRadius,
  skewHorizontal: [-20, '@kx', '-1200000'],
  skewVertical: [30, '@ky', '1800000'],
  scaleHorizontal: [120, '@sx', '120000'],
  scaleVertical: [-50, '@sy', '-50000'],
  rotateShadowWithShape: [true, '@rotWithShape', '1'],
  rectangleAlign: [api.RectangleAlignment, '@algn'],
};
const bevel = { width: [10, '@w', '127000'], height: [5, '@h', '63500'], bevelType: [api.BevelPresetType, '@prst'] };
const arrowhead = (end, element) => ({
  [`${end}ArrowheadStyle`]: [api.LineArrowheadStyle, `${element}/@type`],
  [`${end}ArrowheadWidth`]: [api.LineArrowheadWidth, `${element}/@w`],
  [`${end}ArrowheadLength`]: [api.LineArrowheadLength, `${element}/@len`],
});
const sides = (prefix, element) =>
  Object.fromEntries(
    ['Left', 'Top', 'Right', 'Bottom'].map((side) => [
      prefix + side,
      [12.5, `${element}/@${side[0].toLowerCase()}`, '12500'],
    ]),
  );
const anyColor = { color: [api.Color.fromHex('#1E78C8'), 'a:srgbClr/@val', '1E78C8'] };
const FILLS = { none: 'noFill', solid: 'solidFill', gradient: 'gradFill', pattern: 'pattFill' };
const FILL_NAME = '*[contains(local-name(), "Fill")]';

/**
 * For each format, its element below `p:spPr`, and its members. A member has a value, where that is saved, and how.
 * An enum stands for all its values, which are saved as they are unless a table says otherwise.
 */
const FORMATS = [
  [fill, '.', { fillType: [api.FillType, FILL_NAME, { ...FILLS, picture: 'blipFill', group: 'grpFill' }] }],
  [(it) => withGradient(fill(it)), 'a:gradFill', { rotateWithShape: [false, '@rotWithShape', '0'] }],
  [
    color,
    'a:solidFill',
    {
      ...anyColor,
      colorType: [
        api.ColorType,
        '*',
        {
          rgb: 'srgbClr',
          rgbPercentage: 'scrgbClr',
          hsl: 'hslClr',
          scheme: 'schemeClr',
          system: 'sysClr',
          preset: 'prstClr',
        },
      ],
      presetColor: [api.PresetColor, 'a:prstClr/@val'],
      schemeColor: [api.SchemeColor, 'a:schemeClr/@val'],
      r: [1, 'a:srgbClr/@val', '0166C9'],
      g: [2, 'a:srgbClr/@val', '2F02C9'],
      b: [3, 'a:srgbClr/@val', '2F6603'],
      floatR: [1, 'a:srgbClr/@val', 'FF66C9'],
      floatG: [0, 'a:srgbClr/@val', '2F00C9'],
      floatB: [0.2, 'a:srgbClr/@val', '2F6633'],
      brightness: [-25, 'a:schemeClr[@val="accent1"]/a:lumMod/@val', '75000'],
      alpha: [33.3, 'a:schemeClr[@val="accent1"]/a:alpha/@val', '33300'],
    },
  ],
  [
    gradient,
    'a:gradFill',
    {
      tileFlip: [api.TileFlip, '@flip'],
      linearGradientAngle: [30, 'a:lin/@ang', '1800000'],
      linearGradientScaled: [true, 'a:lin/@scaled', '1'],
      gradientShape: [api.GradientShape, 'a:lin | a:path/@path', { linear: 'lin' }],
      gradientDirection: [
        api.GradientDirection,
        'a:lin/@ang | a:path/a:fillToRect/@l',
        { topLeft: '2700000', topRight: '8100000', bottomLeft: '18900000', bottomRight: '13500000', center: '50000' },
      ],
    },
  ],
  [
    (it) => withGradient(fill(it)).gradientFormat.gradientStops[0],
    'a:gradFill/a:gsLst/a:gs[1]',
    { position: [0.25, '@pos', '25000'] },
  ],
  [(it) => withGradient(fill(it)).gradientFormat.gradientStops[1].color, 'a:gradFill/a:gsLst/a:gs[2]', anyColor],
  [pattern, 'a:pattFill', { patternStyle: [{ ...api.PatternStyle, UNKNOWN: undefined }, '@prst'] }],
  [(it) => pattern(it).foreColor, 'a:pattFill/a:fgClr', anyColor],
  [(it) => pattern(it).backColor, 'a:pattFill/a:bgClr', anyColor],
  [
    pictureFill,
    'a:blipFill',
    {
      dpi: [300, '@dpi', '300'],
      pictureFillMode: [api.PictureFillMode, '*'],
      ...sides('crop', 'a:srcRect'),
      ...sides('stretchOffset', 'a:stretch/a:fillRect'),
      tileOffsetX: [-2, 'a:tile/@tx', '-25400'],
      tileOffsetY: [3, 'a:tile/@ty', '38100'],
      tileScaleX: [50, 'a:tile/@sx', '50000'],
      tileScaleY: [200, 'a:tile/@sy', '200000'],
      tileAlignment: [api.RectangleAlignment, 'a:tile/@algn'],
      tileFlip: [api.TileFlip, 'a:tile/@flip'],
    },
  ],
  [(it) => pictureFill(it).picture, 'a:blipFill/a:blip', { alpha: [40, 'a:alphaModFix/@amt', '40000'] }],
  [
    line,
    'a:ln',
    {
      width: [2.5, '@w', '31750'],
      dashStyle: [api.LineDashStyle, 'a:prstDash/@val | a:custDash[a:ds]', { custom: 'custDash' }],
      customDashPattern: [[4, 1.5, 1, 2], 'a:custDash/a:ds/@*', '400000 150000 100000 200000'],
      capStyle: [api.LineCapStyle, '@cap'],
      style: [api.LineStyle, '@cmpd'],
      alignment: [api.LineAlignment, '@algn'],
      joinStyle: [api.LineJoinStyle, '*'],
      miterLimit: [400, 'a:miter/@lim', '400000'],
      ...arrowhead('begin', 'a:headEnd'),
      ...arrowhead('end', 'a:tailEnd'),
    },
  ],
  [
    (it) => line(it).fillFormat,
    'a:ln',
    { fillType: [{ ...api.FillType, PICTURE: undefined, GROUP: undefined }, FILL_NAME, FILLS] },
  ],
  [(it) => withGradient(line(it).fillFormat), 'a:ln/a:gradFill', { rotateWithShape: [false, '@rotWithShape', '0'] }],
  [(it) => line(it).fillFormat.solidFillColor, 'a:ln/a:solidFill', anyColor],
  [blur, 'a:effectLst/a:blur', { radius: [4, '@rad', '50800'], grow: [false, '@grow', '0'] }],
  [effect('FillOverlay'), 'a:effectLst/a:fillOverlay', { blend: [api.FillBlendMode, '@blend'] }],
  [(it) => effect('FillOverlay')(it).fillFormat.solidFillColor, 'a:effectLst/a:fillOverlay/a:solidFill', anyColor],
  [effect('Glow'), 'a:effectLst/a:glow', { radius: [15, '@rad', '190500'] }],
  [(it) => effect('Glow')(it).color, 'a:effectLst/a:glow', anyColor],
  [effect('InnerShadow'), 'a:effectLst/a:innerShdw', { ...offset, ...blurRadius }],
  [(it) => effect('InnerShadow')(it).shadowColor, 'a:effectLst/a:innerShdw', anyColor],
  [effect('OuterShadow'), 'a:effectLst/a:outerShdw', projection],
  [(it) => effect('OuterShadow')(it).shadowColor, 'a:effectLst/a:outerShdw', anyColor],
  [effect('PresetShadow'), 'a:effectLst/a:prstShdw', { ...offset, preset: [api.PresetShadowType, '@prst'] }],
  [(it) => effect('PresetShadow')(it).shadowColor, 'a:effectLst/a:prstShdw', anyColor],
  [
    effect('Reflection'),
    'a:effectLst/a:reflection',
    {
      ...projection,
      startPosAlpha: [10, '@stPos', '10000'],
      endPosAlpha: [90, '@endPos', '90000'],
      startReflectionOpacity: [70, '@stA', '70000'],
      endReflectionOpacity: [5, '@endA', '5000'],
      fadeDirection: [45, '@fadeDir', '2700000'],
    },
  ],
  [effect('SoftEdge'), 'a:effectLst/a:softEdge', { radius: [3, '@rad', '38100'] }],
  [
    solid,
    'a:sp3d',
    {
      contourWidth: [1, '@contourW', '12700'],
      extrusionHeight: [6, '@extrusionH', '76200'],
      depth: [-20, '@z', '-254000'],
      material: [api.MaterialPresetType, '@prstMaterial'],
    },
  ],
  [(it) => solid(it).bevelTop, 'a:sp3d/a:bevelT', bevel],
  [(it) => solid(it).bevelBottom, 'a:sp3d/a:bevelB', bevel],
  [(it) => solid(it).contourColor, 'a:sp3d/a:contourClr', anyColor],
  [(it) => solid(it).extrusionColor, 'a:sp3d/a:extrusionClr', anyColor],
  [
    camera,
    'a:scene3d/a:camera',
    {
      cameraType: [api.CameraPresetType, '@prst'],
      fieldOfViewAngle: [45, '@fov', '2700000'],
      zoom: [150, '@zoom', '150000'],
    },
  ],
  [
    lightRig,
    'a:scene3d/a:lightRig',
    { lightType: [api.LightRigPresetType, '@rig'], direction: [api.LightingDirection, '@dir'] },
  ],
];

export const MEMBERS = FORMATS.flatMap(([formatOf, element, members]) =>
  Object.entries(members).map(([member, [sample, path, saved]]) => {
    const isEnum = sample.constructor === Object;
    const values = isEnum ? Object.values(sample).filter(Boolean) : [sample];
    return {
      formatOf,
      element,
      member,
      path,
      values,
      savedAs: (value) => (isEnum ? (saved?.[value] ?? value) : saved),
    };
  }),
);
export const CASES = MEMBERS.flatMap((member) => member.values.map((value) => ({ ...member, value })));

export const addShape = (pres) => pres.slides[0].shapes.addAutoShape('rect', 0, 0, 10, 10);

/** The formats that every shape has before anything is switched on. */
export const STANDING_FORMATS = [fill, color, gradient, pattern, pictureFill, line, solid, camera, lightRig];

/** A deck with one shape for each of `CASES`. */
export function deckWithEveryCase() {
  const pres = new api.Presentation();
  for (const { formatOf, member, value } of CASES) formatOf(addShape(pres))[member] = value;
  return pres;
}
