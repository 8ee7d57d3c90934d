/** Horizontal bars as SVG, on a background of their own so that they read on a dark page too. */
export function chart(title: string, bars: readonly { name: string; value: number }[]): string {
  const most = Math.max(...bars.map(({ value }) => value));
  const height = 56 + bars.length * 30;
  const rows = bars.map(({ name, value }, index) => {
    const y = 46 + index * 30;
    const width = Math.round((value / most) * 460);
    return [
      `<text x="170" y="${y + 15}" text-anchor="end">${name}</text>`,
      `<rect x="180" y="${y}" width="${width}" height="20" rx="2" fill="${name.startsWith('Popcorn') ? '#c2410c' : '#94a3b8'}"/>`,
      `<text x="${186 + width}" y="${y + 15}">${value.toFixed(2)}</text>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="700" height="${height}" viewBox="0 0 700 ${height}" font-family="sans-serif" font-size="14" fill="#0f172a">`,
    `<title>${title}</title>`,
    `<rect width="700" height="${height}" rx="6" fill="#fff"/>`,
    `<text x="16" y="27" font-weight="bold">${title}</text>`,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
