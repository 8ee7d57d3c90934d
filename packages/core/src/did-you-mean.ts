/** A sentence that suggests the offered name nearest to a typo, or nothing when none is near. */
export function didYouMean(typo: string, offered: Iterable<string>): string {
  let best: string | undefined;
  let least = Math.min(3, Math.floor(typo.length / 3) + 1) + 1;
  for (const name of offered) {
    if (Math.abs(name.length - typo.length) >= least) continue;
    const distance = editDistance(typo.toLowerCase(), name.toLowerCase());
    if (distance < least) [best, least] = [name, distance];
  }
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}

function editDistance(a: string, b: string): number {
  const row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = i - 1;
    let left = i;
    for (let j = 1; j <= b.length; j++) {
      const above = row[j] as number;
      left = Math.min(above + 1, left + 1, diagonal + (a[i - 1] === b[j - 1] ? 0 : 1));
      row[j] = left;
      diagonal = above;
    }
  }
  return row[b.length] as number;
}
