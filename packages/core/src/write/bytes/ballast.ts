/** Elements in one piece. A larger array would get pages of its own. */
const PIECE = 4096;
const BYTES_PER_ELEMENT = 8;
const BALLAST_PER_BYTE = 2;

/** Where a piece goes, so that the optimiser cannot leave it out. */
const hold: unknown[] = [];

/**
 * A body lies outside the heap, and is freed only when the heap is next collected. The byte writers leave almost no
 * garbage, so tens of megabytes of dead bodies would pile up, and each new one would start on pages that the system has
 * to supply. That costs more than writing it. Some short-lived garbage keeps the collections coming.
 */
export function addBallast(bodyBytes: number): void {
  const pieces = Math.floor((bodyBytes * BALLAST_PER_BYTE) / (PIECE * BYTES_PER_ELEMENT));
  for (let left = pieces; left > 0; left--) hold[0] = new Array(PIECE);
}
