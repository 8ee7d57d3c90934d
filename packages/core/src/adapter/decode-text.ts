/** Bytes as text, in the charset that they show or else the one declared. Without `text`, they are not valid in it. */
export function decodeText(bytes: Uint8Array, declared = 'UTF-8'): { charset: string; text?: string } {
  const charset = charsetShownBy(bytes) ?? declared;
  const decoder = decoderFor(charset);
  try {
    // Under a label that names no known charset, such as `binary`, valid UTF-8 is no accident.
    const text = (decoder ?? new TextDecoder('UTF-8', { fatal: true })).decode(bytes);
    return decoder || !text.includes('\0') ? { charset, text } : { charset };
  } catch {
    return { charset };
  }
}

function decoderFor(charset: string): TextDecoder | undefined {
  try {
    return new TextDecoder(charset, { fatal: true });
  } catch {
    return undefined;
  }
}

/** By a byte order mark, or by the zeros in the first character, which in JSON is ASCII. */
const SIGNATURES = [
  [/^\xEF\xBB\xBF/, 'UTF-8'],
  [/^(?:\0\0|(?:\xFF\xFE|.\0)\0\0)/s, 'UTF-32'],
  [/^(?:\xFE\xFF|\0)/, 'UTF-16BE'],
  [/^(?:\xFF\xFE|.\0)/s, 'UTF-16LE'],
] as const;

function charsetShownBy(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}
