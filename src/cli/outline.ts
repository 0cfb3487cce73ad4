import type { SmartArtNode } from '../diagrams/index.js';
import type { AnyShape } from '../shapes/index.js';
import type { Slide } from '../slides/index.js';
import type { TextFrame } from '../text/index.js';

/** One paragraph. A soft break is `\n` here. */
export interface OutlineParagraph {
  text: string;
  depth: number;
  bullet: boolean;
}

/** The text of one shape. */
export type Block = { name: string } & (
  { kind: 'text' | 'smartArt'; paragraphs: OutlineParagraph[] } | { kind: 'table'; rows: string[][] }
);

/** The text of one slide, in z-order. */
export interface SlideOutline {
  number: number;
  hidden: boolean;
  title: string | undefined;
  blocks: Block[];
  notes: string | undefined;
}

const plain = (text: string): string => text.replaceAll('\v', '\n');

function paragraphsOf(frame: TextFrame): OutlineParagraph[] {
  return frame.paragraphs
    .filter(({ text }) => text.trim() !== '')
    .map(({ text, paragraphFormat }) => ({
      text: plain(text),
      depth: paragraphFormat.depth ?? 0,
      bullet: paragraphFormat.getEffective().bullet.type !== 'none',
    }));
}

function nodeParagraphs(nodes: Iterable<SmartArtNode>, depth: number): OutlineParagraph[] {
  return [...nodes].flatMap((node) => [
    ...(node.text === '' ? [] : [{ text: plain(node.text), depth, bullet: true }]),
    ...nodeParagraphs(node.childNodes, depth + 1),
  ]);
}

function blocksOf(shape: AnyShape): Block[] {
  const { name } = shape;
  switch (shape.kind) {
    case 'group':
      return shape.shapes.toArray().flatMap(blocksOf);
    case 'autoShape':
      return [{ name, kind: 'text', paragraphs: paragraphsOf(shape.textFrame) }];
    case 'smartArt':
      return [{ name, kind: 'smartArt', paragraphs: nodeParagraphs(shape.nodes, 0) }];
    case 'table':
      return [{ name, kind: 'table', rows: shape.rows.map((row) => row.map((cell) => plain(cell.textFrame.text))) }];
    default:
      return [];
  }
}

/** All the text of a slide: its title, shapes, tables, SmartArt and notes. */
export function outlineOf(slide: Slide): SlideOutline {
  const { title } = slide;
  const blocks = slide.shapes.filter((shape) => shape !== title).flatMap(blocksOf);
  return {
    number: slide.slideNumber,
    hidden: slide.hidden,
    title: plain(title?.textFrame.text ?? '') || undefined,
    blocks: blocks.filter((block) => block.kind === 'table' || block.paragraphs.length > 0),
    notes: plain(slide.notesSlideManager.notesSlide?.notesTextFrame.text ?? '') || undefined,
  };
}
