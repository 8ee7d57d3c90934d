import type { Dialect } from '@popcorn/core';

/** Where the shop is served in each dialect. */
export const PREFIXES: Readonly<Record<Dialect, string>> = { popcorn: '', rest: '/rest', sideload: '/sideload' };

export const DIALECTS = Object.keys(PREFIXES) as Dialect[];

/** Tighter than Popcorn's own, since the embedded database shares this process's memory. */
export const LIMITS = { objects: 100_000, bytes: 16 * 1024 * 1024 };
