import type * as childProcess from 'node:child_process';
import type * as fsSync from 'node:fs';
import type * as fs from 'node:fs/promises';
import type * as os from 'node:os';
import type * as path from 'node:path';
import type * as url from 'node:url';
import type * as zlib from 'node:zlib';

/** The Node modules that the library uses. */
export interface NodeModules {
  readonly childProcess: typeof childProcess;
  readonly fs: typeof fs;
  readonly fsSync: typeof fsSync;
  readonly os: typeof os;
  readonly path: typeof path;
  readonly url: typeof url;
  readonly zlib: typeof zlib;
}

/**
 * Node's own modules, or `undefined` in a browser. Each is fetched on first use and without an import statement, so
 * that bundlers need no configuration.
 */
export const node: NodeModules | undefined =
  typeof process === 'object' && typeof process.getBuiltinModule === 'function'
    ? {
        get childProcess() {
          return process.getBuiltinModule('node:child_process');
        },
        get fs() {
          return process.getBuiltinModule('node:fs/promises');
        },
        get fsSync() {
          return process.getBuiltinModule('node:fs');
        },
        get os() {
          return process.getBuiltinModule('node:os');
        },
        get path() {
          return process.getBuiltinModule('node:path');
        },
        get url() {
          return process.getBuiltinModule('node:url');
        },
        get zlib() {
          return process.getBuiltinModule('node:zlib');
        },
      }
    : undefined;
