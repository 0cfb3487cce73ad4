import type { Particle, WildcardParticle } from '../xml/definition.js';
import { xmlName, type XmlName } from '../xml/names.js';

/** Where a list of children leaves its content model, and what could have stood there. */
export interface Mismatch {
  /** The index of the first child that does not fit; the length of the list if something is missing at the end. */
  index: number;
  expected: string[];
}

function admits({ namespaces }: WildcardParticle, namespace: string, owner: string): boolean {
  if (namespaces === '##any') return true;
  if (namespaces === '##other') return namespace !== owner && namespace !== '';
  return namespaces
    .split(/\s+/)
    .some((it) => (it === '##targetNamespace' ? owner : it === '##local' ? '' : it) === namespace);
}

/** Follows every way through a content model at once: each step maps the positions reached to the next ones. */
class Matcher {
  furthest = 0;
  expected = new Set<Particle>();

  constructor(
    private readonly names: readonly XmlName[],
    private readonly owner: string,
  ) {}

  repeat(particle: Particle, from: readonly number[]): number[] {
    const reached = new Set(particle.min === 0 ? from : []);
    let frontier = from;
    for (let count = 1; count <= particle.max && frontier.length > 0; count++) {
      frontier = this.once(particle, frontier);
      if (count < particle.min) continue;
      frontier = frontier.filter((position) => reached.size < reached.add(position).size);
    }
    return [...reached];
  }

  private once(particle: Particle, from: readonly number[]): readonly number[] {
    switch (particle.kind) {
      case 'sequence':
        return particle.particles.reduce(
          (positions, inner) => (positions.length > 0 ? this.repeat(inner, positions) : positions),
          from,
        );
      case 'choice':
        return particle.particles.flatMap((inner) => this.repeat(inner, from));
      case 'all':
        return from.flatMap((position) => this.inAnyOrder(particle.particles, position));
      default:
        return from.filter((position) => this.accepts(particle, position)).map((position) => position + 1);
    }
  }

  private inAnyOrder(particles: readonly Particle[], position: number): number[] {
    const next = particles.find((particle) => this.accepts(particle, position));
    if (next)
      return this.inAnyOrder(
        particles.filter((particle) => particle !== next),
        position + 1,
      );
    return particles.every(({ min }) => min === 0) ? [position] : [];
  }

  private accepts(particle: Particle, position: number): boolean {
    const name = this.names[position];
    const fits =
      name !== undefined &&
      (particle.kind === 'element'
        ? particle.localName === name.localName && particle.namespace.uri === name.namespace
        : particle.kind === 'any' && admits(particle, name.namespace, this.owner));
    if (fits && position >= this.furthest) {
      this.furthest = position + 1;
      this.expected = new Set();
    } else if (!fits && position === this.furthest) this.expected.add(particle);
    return fits;
  }
}

/** Checks the names of an element's children against its content model. `owner` is the element's own namespace. */
export function matchContent(
  model: Particle | undefined,
  names: readonly XmlName[],
  owner: string,
): Mismatch | undefined {
  const matcher = new Matcher(names, owner);
  if ((model ? matcher.repeat(model, [0]) : [0]).includes(names.length)) return undefined;
  const expected = [...matcher.expected].map((particle) =>
    particle.kind === 'element'
      ? xmlName('', particle.localName, particle.namespace.prefix).qualifiedName
      : 'any element',
  );
  return { index: matcher.furthest, expected };
}
