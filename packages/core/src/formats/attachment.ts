/** A `Content-Disposition` for any name: in plain ASCII, and where that differs also in full, as RFC 6266 has it. */
export function attachment(given: string): string {
  // Controls, marks that reverse the direction of text, and what file systems or shells give a meaning.
  const name = given.replace(/[\p{C}\\/:*?"<>|%;]/gu, '_').replace(/^[.\s]+/, '_');
  const ascii = name.replace(/[^ -~]/gu, '_');
  const plain = `attachment; filename="${ascii}"`;
  if (ascii === name) return plain;
  const encoded = encodeURIComponent(name).replace(/['()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return `${plain}; filename*=UTF-8''${encoded}`;
}
