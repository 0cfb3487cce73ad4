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
 * Node's own modules, or `undefined` in a browser. They are fetched without an import statement, so
 * that bundlers need no configuration.
 */
export const node: NodeModules | undefined =
  typeof process === 'object' && typeof process.getBuiltinModule === 'function'
    ? {
        get childProcess() {
          return process.getBuiltinModule('node:child_process');
        },
        fs: process.getBuiltinModule('node:fs/promises'),
        fsSync: process.getBuiltinModule('node:fs'),
        os: process.getBuiltinModule('node:os'),
        path: process.getBuiltinModule('node:path'),
        url: process.getBuiltinModule('node:url'),
        zlib: process.getBuiltinModule('node:zlib'),
      }
    : undefined;
