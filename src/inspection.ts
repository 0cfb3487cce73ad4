import { Collection } from './core/collection.js';
import { Format } from './drawing/format.js';
import { Part } from './opc/part.js';
import { Shape } from './shapes/shape.js';
import { BaseSlide } from './slides/base-slide.js';
import { Cell } from './tables/cell.js';
import { Paragraph, Portion, TextFrame } from './text/index.js';
import { marshal } from './xml/document.js';
import { XmlNode } from './xml/nodes.js';

// Facade objects have only getters and an element, so by themselves they would print as the insides of a tree.

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const LONGEST_MARKUP = 400;

function summarize<T extends object>(type: { prototype: T }, summary: (subject: T) => unknown): void {
  function inspect(this: T, depth: number, options: object, show: (value: unknown, options: object) => string): string {
    const { name } = this.constructor;
    return depth < 0 ? `[${name}]` : `${name} ${show(summary(this), { ...options, depth })}`;
  }
  function toJSON(this: T): unknown {
    return summary(this);
  }
  Object.defineProperties(type.prototype, { [INSPECT]: { value: inspect }, toJSON: { value: toJSON } });
}

/** Those of the named members that an object has and that are set. */
function members(subject: object, names: readonly string[]): object {
  const entries = names.map((name): [string, unknown] => [name, Reflect.get(subject, name)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function shortMarkup(node: XmlNode | undefined): string | undefined {
  const markup = node && marshal(node, { declaration: false }).replace(/ xmlns:\w+="[^"]*"/g, '');
  return markup && markup.length > LONGEST_MARKUP ? `${markup.slice(0, LONGEST_MARKUP)}…` : markup;
}

/** Makes `console.log` and `JSON.stringify` show a summary of the main classes. It is for people, and may change. */
export function installSummaries(presentation: { prototype: object }): void {
  summarize(presentation, (pres) => members(pres, ['slides']));
  summarize(BaseSlide, (slide) => ({ part: slide.part.name, shapes: slide.shapes }));
  summarize(Shape, (shape) => members(shape, ['kind', 'name', 'x', 'y', 'width', 'height', 'text', 'rows', 'shapes']));
  for (const type of [Cell, TextFrame, Paragraph, Portion]) summarize<object>(type, (it) => members(it, ['text']));
  summarize<Collection<unknown>>(Collection, (collection) => collection.toArray());
  summarize(Part, (part) => members(part, ['name', 'contentType']));
  summarize<{ xml: XmlNode | undefined }>(Format, ({ xml }) => ({ xml: shortMarkup(xml) }));
  summarize(XmlNode, shortMarkup);
}
