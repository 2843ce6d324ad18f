// Libraries that few calls need. Each is loaded when it is asked for, so that other calls start no later.
/* eslint-disable @typescript-eslint/no-require-imports */
import type CrossSpawn from 'cross-spawn';
import type Picomatch from 'picomatch';

export const crossSpawn = (): typeof CrossSpawn => require('cross-spawn') as typeof CrossSpawn;

export const picomatch = (): typeof Picomatch => require('picomatch') as typeof Picomatch;
