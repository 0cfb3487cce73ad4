export { Equation, EquationCollection, type EquationOptions } from './equation.js';
export type { MathInput } from './omml.js';
