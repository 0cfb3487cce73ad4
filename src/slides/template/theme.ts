import * as a from '../../../generated/a.js';

const rgb = (val: string): a.CT_ColorInit => ({ srgbClr: { val } });
const solid = (schemeClr: Omit<a.CT_SchemeColorInit, 'val'> = {}): a.CT_SolidColorFillProperties =>
  new a.CT_SolidColorFillProperties({ schemeClr: { val: 'phClr', ...schemeClr } });

function gradient(topLuminance: number, bottomLuminance: number): a.CT_GradientFillProperties {
  const stop = (pos: number, val: number): a.CT_GradientStopInit => ({
    pos,
    schemeClr: { val: 'phClr', lumMod: [{ val }] },
  });
  return new a.CT_GradientFillProperties({
    rotWithShape: true,
    gsLst: { gs: [stop(0, topLuminance), stop(100_000, bottomLuminance)] },
    lin: { ang: 5_400_000, scaled: false },
  });
}

const line = (w: number): a.CT_LinePropertiesInit => ({
  w,
  cap: 'flat',
  solidFill: solid(),
  prstDash: { val: 'solid' },
  miter: { lim: 800_000 },
});
const font = (typeface: string): a.CT_FontCollectionInit => ({
  latin: { typeface },
  ea: { typeface: '' },
  cs: { typeface: '' },
});

/** The theme of a new deck. Every master needs a copy of its own. */
export function newTheme(): a.CT_OfficeStyleSheet {
  const shadow = {
    blurRad: 76_200,
    dist: 25_400,
    dir: 5_400_000,
    rotWithShape: false,
    srgbClr: { val: '000000', alpha: [{ val: 35_000 }] },
  };
  return new a.CT_OfficeStyleSheet({
    name: 'Slidewright',
    themeElements: {
      clrScheme: {
        name: 'Slidewright',
        dk1: rgb('000000'),
        lt1: rgb('FFFFFF'),
        dk2: rgb('1F2A44'),
        lt2: rgb('EEF1F6'),
        accent1: rgb('2F66C9'),
        accent2: rgb('E8821E'),
        accent3: rgb('27966C'),
        accent4: rgb('CF4559'),
        accent5: rgb('7657C8'),
        accent6: rgb('1C9BB5'),
        hlink: rgb('1A5FD0'),
        folHlink: rgb('84509E'),
      },
      fontScheme: { name: 'Slidewright', majorFont: font('Calibri'), minorFont: font('Calibri') },
      fmtScheme: {
        name: 'Slidewright',
        fillStyleLst: { children: [solid(), gradient(130_000, 110_000), gradient(105_000, 85_000)] },
        lnStyleLst: { ln: [line(9525), line(12_700), line(19_050)] },
        effectStyleLst: { effectStyle: [{ effectLst: {} }, { effectLst: {} }, { effectLst: { outerShdw: shadow } }] },
        bgFillStyleLst: { children: [solid(), solid({ lumMod: [{ val: 95_000 }] }), gradient(100_000, 88_000)] },
      },
    },
    objectDefaults: {},
    extraClrSchemeLst: {},
  });
}
