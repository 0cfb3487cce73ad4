import {
  ChartType,
  EffectSubtype,
  EffectTriggerType,
  EffectType,
  PointF,
  PptxError,
  Presentation,
  ShapeType,
  TransitionType,
} from '../../src/index.js';
import { marshal, unmarshal } from '../../src/typed-xml.js';
import { mp4 } from '../support/clips.js';
import { callEveryGetter } from '../support/every-getter.js';
import { rawZip } from '../support/raw-zip.js';
import { sampleDeck } from '../support/sample-deck.js';
import { SavedDeck } from '../support/saved-deck.js';
import { canonical, parseXml } from '../support/xml-document.js';
import { CALLS, subjectsOf } from './calls.js';
import { mutateBytes, mutateStructure, mutateSyntax, pick, seededRandom } from './mutate.js';

const EVERY_CONSTRUCT = `<?xml version="1.0" standalone='yes'?>\n<!-- c --><?pi data?><r xmlns="urn:r" xmlns:n='urn:n' n:a="1" a = "&lt;&#xA;">t&amp;<![CDATA[<c>]]><n:e xml:lang="en"></n:e >\r\n<é.1/></r>\n`;

/** The deck and the documents that are mutated. */
export async function fuzzFixtures() {
  const pres = sampleDeck();
  const { shapes } = pres.slides[1];
  shapes.addChart(ChartType.CLUSTERED_COLUMN, 0, 0, 300, 200, {
    categories: ['a', 'b'],
    series: [{ name: 's', values: [1, 2] }],
  });
  const [left, right] = [0, 200].map((x) => shapes.addAutoShape(ShapeType.ROUND_CORNER_RECTANGLE, x, 300, 100, 50));
  Object.assign(shapes.addConnector(ShapeType.BENT_CONNECTOR3, 0, 0, 1, 1), {
    startShapeConnectedTo: left,
    endShapeConnectedTo: right,
  });
  shapes.addGroupShape([right]);
  left.effectFormat.enableOuterShadowEffect();
  pres.commentAuthors
    .addAuthor('Reviewer', 'R')
    .comments.addComment('Check', pres.slides[0], new PointF(1, 1), new Date(0));
  left.hyperlinkClick = 'https://example.com/';
  pres.slides[1].timeline.mainSequence.addEffect(left, EffectType.FADE, EffectSubtype.NONE, EffectTriggerType.ON_CLICK);
  pres.slides[1].slideShowTransition.type = TransitionType.MORPH;
  pres.slides[0].shapes.addVideoFrame(0, 0, 80, 45, mp4());
  pres.sections.addSection('Second', pres.slides[1]);
  pres.documentProperties.setCustomPropertyValue('key0', 1);
  pres.layoutSlides.removeUnused();
  const deck = await SavedDeck.read(await pres.toBytes());
  const entries = [...deck.files];
  const markup = deck.names.filter((name) => /\.(xml|rels)$/.test(name));
  const small = markup.map((name) => deck.files.get(name).toString()).filter((text) => text.length < 1500);
  return { bytes: deck.bytes, entries, markup, documents: [...small, ...small.map(() => EVERY_CONSTRUCT)] };
}

/** Inputs on which libxml2 and the reader differ by design; docs/guarantees.md lists them. */
function isKnownDifference(text, ourError) {
  if (ourError) return /DOCTYPE is not allowed|XML declaration is malformed|U\+0000/.test(ourError.message);
  return /^<\?xml[^>]*encoding\s*=\s*["'](?!UTF-8["'])/i.test(text);
}

const outcomeOf = (call) => {
  try {
    return { value: call() };
  } catch (error) {
    return { error };
  }
};

/** One case for the XML reader. Throws if it disagrees with libxml2, or loses anything. Returns whether the input was well-formed. */
export function readerCase({ documents }, seed) {
  const random = seededRandom(seed);
  const text = mutateSyntax(random, pick(random, documents));
  const [ours, theirs] = [outcomeOf(() => unmarshal(text)), outcomeOf(() => parseXml(text))];
  if (ours.error && !(ours.error instanceof PptxError)) throw ours.error;
  if (!ours.error !== !theirs.error && !isKnownDifference(text, ours.error)) {
    throw new Error(
      `Only ${ours.error ? 'the reader' : 'libxml2'} refuses ${JSON.stringify(text)}: ${(ours.error ?? theirs.error).message}`,
    );
  }
  if (!ours.error && !theirs.error && canonical(marshal(ours.value, { reuseSource: false })) !== canonical(text)) {
    throw new Error(`Writing changes ${JSON.stringify(text)}`);
  }
  return !ours.error;
}

function allowPptxError(error) {
  if (!(error instanceof PptxError)) throw error;
}

const EDITS = [
  (pres) => pres.replaceText(/[eo]/g, 'x'),
  (pres) => pres.slides.get(0).shapes.addAutoShape(ShapeType.ELLIPSE, 0, 0, 5, 5),
  (pres) => pres.slides.map((slide) => slide.shapes.map((shape) => (shape.width += 1))),
  (pres) => pres.slides.map((slide) => pres.slides.addClone(slide)),
  (pres) => pres.slides.map((slide) => new Presentation().slides.addClone(slide)),
  (pres) =>
    pres.slides.map((slide) =>
      slide.shapes.map(
        (shape) =>
          shape.rows?.removeAt(0) ?? shape.setData?.({ categories: ['c'], series: [{ name: 'n', values: [1] }] }),
      ),
    ),
  (pres) => pres.slides.map((slide) => slide.shapes.clear()),
  (pres) => pres.slides.removeAt(0),
  (pres) => (pres.documentProperties.title = 'x'),
  (pres) => pres.validate(),
];

/** One case for `open` and what follows. Throws if anything but a `PptxError` is thrown. Returns whether the deck opened. */
export async function openCase({ bytes, entries, markup }, seed) {
  const random = seededRandom(seed);
  const victim = pick(random, [
    pick(random, markup),
    pick(
      random,
      markup.filter((name) => /slides\/|chart/.test(name)),
    ),
  ]);
  const mutate = pick(random, [mutateStructure, mutateStructure, mutateStructure, mutateSyntax, undefined]);
  const altered = () =>
    entries.map(([name, content]) => [name, name === victim ? mutate(random, content.toString()) : content]);
  const pres = await Presentation.open(mutate ? rawZip(altered(), { stored: true }) : mutateBytes(random, bytes)).catch(
    allowPptxError,
  );
  if (!pres) return false;
  // The whole walk takes seconds, so each case reads a different sample of the deeper objects.
  const enters = (depth) => depth < 4 || random(depth < 6 ? 2 : 5) === 0;
  if (random(4) === 0) callEveryGetter(pres, allowPptxError, enters);
  const call = () => pick(random, Object.values(CALLS))(subjectsOf(pres, random(99), random(99)), random(999), 40);
  const edit = () => pick(random, EDITS)(pres);
  for (const step of [...Array(10).fill(call), edit, edit]) {
    const { error } = outcomeOf(step);
    if (error) allowPptxError(error);
  }
  // To a stream, because the test hooks check decks saved as bytes and these are broken on purpose.
  await pres.save(new WritableStream()).catch(allowPptxError);
  return true;
}
