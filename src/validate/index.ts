export type { Finding, Severity, ValidationRule } from './finding.js';
