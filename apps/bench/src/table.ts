/** Prints a Markdown table, ready for docs/performance.md. */
export function printTable(title: string, head: readonly string[], rows: readonly (readonly string[])[]): void {
  const line = (cells: readonly string[]) => `| ${cells.join(' | ')} |`;
  const rule = `|${head.map((_, index) => (index === 0 ? '---' : '--:')).join('|')}|`;
  console.log([`### ${title}`, '', line(head), rule, ...rows.map(line), ''].join('\n'));
}

export const rounded = (value: number) =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 3 });
export const ratio = (value: number) => value.toFixed(value < 0.1 ? 3 : 2);
