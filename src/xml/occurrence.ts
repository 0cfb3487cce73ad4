/** The shape that the generator's content models and the runtime's have in common. */
export interface ParticleShape<P> {
  readonly kind: string;
  readonly min: number;
  readonly max: number;
  readonly particles?: readonly P[];
}

const NEVER = { min: 0, max: 0 };

/** The fewest and the most times that the matching particles can occur in valid content. */
export function occurrenceOf<P extends ParticleShape<P>>(
  particle: P,
  matches: (leaf: P) => boolean,
): { min: number; max: number } {
  if (!particle.particles) return matches(particle) ? { min: particle.min, max: particle.max } : NEVER;
  const isChoice = particle.kind === 'choice' && particle.particles.length > 0;
  let min = isChoice ? Infinity : 0;
  let max = 0;
  for (const child of particle.particles) {
    const inner = occurrenceOf(child, matches);
    min = isChoice ? Math.min(min, inner.min) : min + inner.min;
    max = isChoice ? Math.max(max, inner.max) : max + inner.max;
  }
  return { min: min * particle.min, max: max === 0 ? 0 : max * particle.max };
}
