/** The shape that the generator's content models and the runtime's have in common. */
export interface ParticleShape<P> {
  readonly kind: string;
  readonly min: number;
  readonly max: number;
  readonly particles?: readonly P[];
}

/** The fewest and the most times that the matching particles can occur in valid content. */
export function occurrenceOf<P extends ParticleShape<P>>(
  particle: P,
  matches: (leaf: P) => boolean,
): { min: number; max: number } {
  if (!particle.particles) return matches(particle) ? { min: particle.min, max: particle.max } : { min: 0, max: 0 };
  const inner = particle.particles.map((child) => occurrenceOf(child, matches));
  const [mins, maxes] = [inner.map(({ min }) => min), inner.map(({ max }) => max)];
  const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
  const isChoice = particle.kind === 'choice' && inner.length > 0;
  const [min, max] = isChoice ? [Math.min(...mins), Math.max(...maxes)] : [sum(mins), sum(maxes)];
  return { min: min * particle.min, max: max === 0 ? 0 : max * particle.max };
}
