import { expect } from 'chai';
import { ChartType, PointF, Presentation, ShapeType } from '../../src/index.js';
import { RULES } from '../../src/validate/finding.js';
import { expectRejection, expectUnchanged } from '../support/assertions.js';
import { allowFindings } from '../support/hooks.js';
import { rawZip } from '../support/raw-zip.js';
import { sampleDeck } from '../support/sample-deck.js';
import { SavedDeck, savedDeck } from '../support/saved-deck.js';
import { NAMESPACES } from '../support/xml-document.js';

const [MAIN, MAIN_RELS, TYPES] = ['ppt/presentation.xml', 'ppt/_rels/presentation.xml.rels', '[Content_Types].xml'];
const [SLIDE, SLIDE_RELS, CHART] = [
  'ppt/slides/slide1.xml',
  'ppt/slides/_rels/slide1.xml.rels',
  'ppt/charts/chart1.xml',
];
const SECOND_RELS = 'ppt/slides/_rels/slide2.xml.rels';

const link = (type, target, more = '') => [
  '</Relationships>',
  `<Relationship Id="new" Type="${type.includes(':') ? type : `${NAMESPACES.r}/${type}`}" Target="${target}"${more}/>$&`,
];
const afterColors = (markup) => ['</p:clrMapOvr>', `$&${markup}`];
const timing = (nodes, builds = '') => afterColors(`<p:timing><p:tnLst>${nodes}</p:tnLst>${builds}</p:timing>`);
const runLink = (attributes) => [
  /<a:rPr b="1"\/>/,
  `<a:rPr><a:hlinkClick xmlns:r="${NAMESPACES.r}"${attributes}/></a:rPr>`,
];
const twice = (element) => [new RegExp(`<${element}[ >].*?</${element}>`), '$&$&'];
const rowId = `<a:extLst><a:ext uri="x"><rowId xmlns="${NAMESPACES.a16}" val="1"/></a:ext></a:extLst>`;

/** For each rule, edits that break it: `[part, search, replacement]`, or `[part, content]` for a whole part. */
const BREAKS = [
  ['schema-element', [SLIDE, '<a:bodyPr', '<a:p/>$&']],
  ['schema-element', [SLIDE, /<p:nvPr\/>/, '']],
  ['schema-element', [SLIDE, '<p:spPr>', '$&text']],
  ['schema-element', [SLIDE, '<p:spPr>', '$&<u:x xmlns:u="urn:u"/>']],
  ['schema-attribute', [SLIDE, '<p:spPr', '$& colour="red"']],
  ['schema-attribute', [SLIDE, / y="\d+"/, '']],
  ['schema-value', [SLIDE, 'cx="1828800"', 'cx="-1"']],
  ['schema-value', [SLIDE, 'x="914400"', 'x="914400.5"']],
  ['unreadable-part', [SLIDE, '</p:sld>', '']],
  [
    'unreadable-custom-data',
    ['customXml/item1.xml', 'not XML'],
    [MAIN_RELS, ...link('customXml', '../customXml/item1.xml')],
  ],
  ['content-type', [TYPES, /<Default Extension="png"[^>]*>/, '']],
  ['override-without-part', [TYPES, '</Types>', '<Override PartName="/gone.xml" ContentType="a/b"/>$&']],
  ['part-name', ['a b.png', 'x'], [SLIDE_RELS, ...link('image', '/a%20b.png')]],
  ['unreachable-part', ['alone.png', 'x']],
  ['missing-target', [SLIDE_RELS, ...link('image', 'gone.png')]],
  ['null-target', [SLIDE_RELS, ...link('image', 'NULL')]],
  ['empty-target', [SLIDE_RELS, ...link('hyperlink', '', ' TargetMode="External"')]],
  ['duplicate-relationship-id', [SLIDE_RELS, /<Relationship [^>]*image1[^>]*>/, '$&$&']],
  ['unknown-relationship-id', [SLIDE, /embed="\w+"/, 'embed="rId99"']],
  ['relationship-type', [SLIDE, /embed="\w+"/, 'embed="rId1"']],
  [
    'second-core-properties',
    [
      '_rels/.rels',
      ...link(
        'http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties',
        'docProps/core.xml',
      ),
    ],
  ],
  [
    'macros-in-plain-format',
    ['ppt/vba.png', 'x'],
    [MAIN_RELS, ...link('http://schemas.microsoft.com/office/2006/relationships/vbaProject', 'vba.png')],
  ],
  ['undeclared-prefix', [SLIDE, '<p:sld', `$& xmlns:mc="${NAMESPACES.mc}" mc:Ignorable="p14"`]],
  ['app-version', ['docProps/app.xml', '</Properties>', '<AppVersion>3.1.0</AppVersion>$&']],
  ['custom-property', ['docProps/custom.xml', 'pid="2"', 'pid="1"']],
  ['duplicate-slide-id', [MAIN, /id="257"/g, 'id="256"']],
  ['duplicate-master-id', [MAIN, 'id="2147483648"', 'id="2147483649"']],
  [
    'master-theme',
    ['ppt/notesMasters/_rels/notesMaster1.xml.rels', 'theme2', 'theme1'],
    ['_rels/.rels', ...link('urn:keep', 'ppt/theme/theme2.xml')],
  ],
  ['unlisted-part', [MAIN, /<p:notesMasterIdLst>.*<\/p:notesMasterIdLst>/, '']],
  ['notes-relationships', ['ppt/notesSlides/_rels/notesSlide1.xml.rels', /<Relationship [^>]*notesMaster1[^>]*>/, '']],
  ['slide-relationships', [SLIDE_RELS, ...link('slideLayout', '../slideLayouts/slideLayout1.xml')]],
  ['shared-part', [SLIDE_RELS, ...link('chart', '../charts/chart1.xml')]],
  ['layout-placeholder', ['ppt/slideLayouts/slideLayout1.xml', 'type="ftr"', 'type="hdr"']],
  ['sections-out-of-step', [MAIN, /<p14:sldId id="257"\/>/, '']],
  ['comment-author', ['ppt/comments/comment1.xml', /authorId="\d+"/, 'authorId="9"']],
  [
    'mixed-comments',
    ['modern.png', 'x'],
    [SECOND_RELS, ...link('http://schemas.microsoft.com/office/2018/10/relationships/comments', '/modern.png')],
  ],
  ['duplicate-shape-id', [SLIDE, 'cNvPr id="3"', 'cNvPr id="2"']],
  ['connector-target', [SLIDE, /stCxn id="\d+"/, 'stCxn id="99"']],
  ['foreign-guide', [SLIDE, '<a:avLst/>', '<a:avLst><a:gd name="adj" fmla="val 1"/></a:avLst>']],
  ['incomplete-guides', [SLIDE, '"rect"><a:avLst/>', '"upArrow"><a:avLst><a:gd name="adj1" fmla="val 1"/></a:avLst>']],
  ['link-without-id', [SLIDE, ...runLink('')]],
  ['jump-without-slide', [SLIDE, ...runLink(' r:id="" action="ppaction://hlinksldjump"')]],
  ['table-grid', [SLIDE, ...twice('a:tc')]],
  ['table-merge', [SLIDE, '<a:tc>', '<a:tc gridSpan="2">']],
  ['table-merge', [SLIDE, '<a:tc>', '<a:tc rowSpan="0">']],
  ['duplicate-row-or-column-id', [SLIDE, /<\/a:tc>(<a:extLst>.*?<\/a:extLst>)?<\/a:tr>/g, `</a:tc>${rowId}</a:tr>`]],
  ['chart-axis', [CHART, /crossAx val="\d+"/, 'crossAx val="-7"']],
  ['chart-label-position', [CHART, '<c:cat>', '<c:dLbls><c:dLblPos val="bestFit"/></c:dLbls>$&']],
  ['chart-number', [CHART, '<c:v>42', '<c:v>Infinity']],
  ['chart-series-index', [CHART, ...twice('c:ser')]],
  ['chart-combination', [CHART, /((?:<c:axId[^>]*>){2})<\/c:barChart>/, '$&<c:bubbleChart>$1</c:bubbleChart>']],
  [
    'chart-trendline-order',
    [CHART, '<c:cat>', '<c:trendline><c:trendlineType val="linear"/><c:order val="2"/></c:trendline>$&'],
  ],
  ['chart-workbook', [/\.xlsx$/, 'not a workbook']],
  [
    'chart-workbook',
    [
      /\.xlsx$/,
      (files) => rawZip([...files].map(([name, bytes]) => [name, String(bytes).replace('<row ', '<row wrong="1" ')])),
    ],
  ],
  [
    'animation-target',
    [SLIDE, ...timing('<p:set><p:cBhvr><p:cTn/><p:tgtEl><p:spTgt spid="99"/></p:tgtEl></p:cBhvr></p:set>')],
  ],
  [
    'animation-build',
    [SLIDE, ...timing('<p:par><p:cTn/></p:par>', '<p:bldLst><p:bldP spid="99" grpId="0"/></p:bldLst>')],
  ],
  [
    'animation-build',
    [SLIDE, ...timing('<p:par><p:cTn/></p:par>', '<p:bldLst><p:bldDgm spid="4" grpId="0"/></p:bldLst>')],
  ],
  [
    'second-timing',
    [
      SLIDE,
      ...afterColors(
        `<mc:AlternateContent xmlns:mc="${NAMESPACES.mc}"><mc:Choice xmlns:u="urn:u" Requires="u"><p:transition/></mc:Choice><mc:Fallback/></mc:AlternateContent><p:transition/>`,
      ),
    ],
  ],
  [
    'media-timing',
    [SLIDE, /<p:nvPr\/>(?=<\/p:nvPicPr>)/, '<p:nvPr><a:audioFile r:link=""/></p:nvPr>'],
    [
      SLIDE,
      ...timing('<p:video><p:cMediaNode><p:cTn/><p:tgtEl><p:spTgt spid="3"/></p:tgtEl></p:cMediaNode></p:video>'),
    ],
  ],
  ['office-limit', [MAIN, '<p:presentation', '$& firstSlideNum="10000"']],
  ['office-limit', [SLIDE, ...afterColors('<p:transition advTm="2147483648"/>')]],
  ['office-limit', [SLIDE, ...timing('<p:par><p:cTn spd="0"/></p:par>')]],
  ['office-limit', ['ppt/tableStyles.xml', ...twice('a:tblStyle')]],
];

describe('validate()', () => {
  let files;
  before(async () => {
    const pres = sampleDeck();
    const [first, second] = pres.slides;
    first.shapes.addConnector(ShapeType.STRAIGHT_CONNECTOR1, 0, 0, 9, 9).startShapeConnectedTo = first.shapes[0];
    second.shapes.addChart(ChartType.CLUSTERED_COLUMN, 0, 0, 200, 200, {
      categories: ['a'],
      series: [{ name: 's', values: [42] }],
    });
    pres.commentAuthors.addAuthor('Reviewer', 'R').comments.addComment('Check', first, new PointF(1, 1));
    pres.documentProperties.company = 'Company';
    pres.documentProperties.setCustomPropertyValue('Key', 1);
    pres.sections.addSection('All', first);
    expect(pres.validate()).to.deep.equal([]);
    ({ files } = await savedDeck(pres));
  });

  async function broken(...edits) {
    const changed = new Map(files);
    for (const [part, search, replacement] of edits) {
      const name = typeof part === 'string' ? part : [...files.keys()].find((it) => part.test(it));
      const whole = typeof search === 'function' ? search((await SavedDeck.read(files.get(name))).files) : search;
      changed.set(name, replacement === undefined ? whole : String(changed.get(name)).replace(search, replacement));
    }
    return allowFindings(await Presentation.open(rawZip([...changed], { stored: true })));
  }

  it('has a broken deck below for every rule', () => {
    expect([...new Set(BREAKS.map(([rule]) => rule))]).to.have.members(Object.keys(RULES));
  });

  for (const [rule, ...edits] of BREAKS) {
    it(`finds ${rule}, and nothing else`, async () => {
      const findings = (await broken(...edits)).validate();
      expect([...new Set(findings.map((it) => it.rule))], JSON.stringify(findings)).to.deep.equal([rule]);
    });
  }

  it('says where and what', async () => {
    expect(
      (await broken([SLIDE, /<a:gridCol w="\d+"(?![^]*<a:gridCol)/, '<a:gridCol w="wide"'])).validate(),
    ).to.deep.equal([
      {
        rule: 'schema-value',
        severity: 'error',
        part: `/${SLIDE}`,
        path: '/p:sld/p:cSld/p:spTree/p:graphicFrame/a:graphic/a:graphicData/a:tbl/a:tblGrid/a:gridCol[2]',
        message: 'a:gridCol/@w is "wide", but must be an integer from -27273042329600 to 27273042316900 (EMU).',
      },
    ]);
  });

  it('passes over ignorable markup, and looks into every branch', async () => {
    const declare = [SLIDE, '<p:sld', `$& xmlns:u="urn:u" xmlns:mc="${NAMESPACES.mc}" mc:Ignorable="u" u:flag="1"`];
    const branches = (choice) =>
      afterColors(
        `<u:x/><mc:AlternateContent><mc:Choice Requires="u">${choice}</mc:Choice><mc:Fallback><p:transition/></mc:Fallback></mc:AlternateContent>`,
      );
    expect(
      (await broken(declare, [SLIDE, ...branches('<p:transition><u:effect/></p:transition>')])).validate(),
    ).to.deep.equal([]);
    expect((await broken(declare, [SLIDE, ...branches('<p:transition spd="x"/>')])).validate()).to.have.length(1);
  });

  it('accepts an extension that is empty or ignorable, and xml:space, as Office writes them', async () => {
    const extensions = `<c:extLst xmlns:u="urn:u" xmlns:mc="${NAMESPACES.mc}" mc:Ignorable="u"><c:ext uri="a"/><c:ext uri="b"><u:x/></c:ext></c:extLst>`;
    const pres = await broken(
      [CHART, '</c:chartSpace>', `${extensions}$&`],
      [SLIDE, '<a:t>', '<a:t xml:space="preserve">'],
    );
    expect(pres.validate()).to.deep.equal([]);
  });

  it('changes nothing', async () => {
    const pres = sampleDeck();
    await expectUnchanged(pres, () => pres.validate());
  });

  it('stops a save on errors, but not on warnings, if asked to', async () => {
    const withError = await broken([SLIDE, 'cx="1828800"', 'cx="-1"']);
    await expectRejection(withError.toBytes({ validate: true }), 'INVALID_OPERATION', /1 error.*slide1\.xml.*@cx/);
    expect(await withError.toBytes()).not.to.be.empty;
    expect(await (await broken(['alone.png', 'x'])).toBytes({ validate: true })).not.to.be.empty;
  });
});
