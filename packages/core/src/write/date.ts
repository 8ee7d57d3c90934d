const DASH = 45;
const DOT = 46;
const ZERO = 48;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;

export const ISO_LENGTH = 24;

const nativeToJSON = Date.prototype.toJSON;
const nativeToISOString = Date.prototype.toISOString;
const DAY = 86_400_000;
const YEAR_0 = -62_167_219_200_000;
const YEAR_10000 = 253_402_300_800_000;

/** A Date that `putDate` writes just as its `toJSON` would: valid, with a four-digit year, and not customised. */
export function isOrdinaryDate(value: unknown): value is Date {
  if (!(value instanceof Date) || value.toJSON !== nativeToJSON || value.toISOString !== nativeToISOString)
    return false;
  const time = value.getTime();
  return time >= YEAR_0 && time < YEAR_10000;
}

/** Writes the 24 characters of an ISO 8601 date by arithmetic, many times faster than `toJSON`. */
export function putDate(bytes: Uint8Array, at: number, time: number): void {
  const days = Math.floor(time / DAY) | 0;
  const millis = (time - days * DAY) | 0;
  // Howard Hinnant's days-to-civil conversion: years start on 1 March, in eras of 400. One era is added to stay positive.
  const shifted = days + 719_468 + 146_097;
  const era = (shifted / 146_097) | 0;
  const dayOfEra = shifted - era * 146_097;
  const yearOfEra =
    ((dayOfEra - ((dayOfEra / 1460) | 0) + ((dayOfEra / 36_524) | 0) - ((dayOfEra / 146_096) | 0)) / 365) | 0;
  const dayOfYear = dayOfEra - (365 * yearOfEra + (yearOfEra >> 2) - ((yearOfEra / 100) | 0));
  const sinceMarch = ((5 * dayOfYear + 2) / 153) | 0;
  const month = sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9;
  const year = yearOfEra + (era - 1) * 400 + (month <= 2 ? 1 : 0);
  const seconds = (millis / 1000) | 0;
  const minutes = (seconds / 60) | 0;
  const fraction = millis - seconds * 1000;

  putPair(bytes, at, (year / 100) | 0);
  putPair(bytes, at + 2, year % 100);
  bytes[at + 4] = DASH;
  putPair(bytes, at + 5, month);
  bytes[at + 7] = DASH;
  putPair(bytes, at + 8, dayOfYear - (((153 * sinceMarch + 2) / 5) | 0) + 1);
  bytes[at + 10] = LETTER_T;
  putPair(bytes, at + 11, (minutes / 60) | 0);
  bytes[at + 13] = COLON;
  putPair(bytes, at + 14, minutes % 60);
  bytes[at + 16] = COLON;
  putPair(bytes, at + 17, seconds - minutes * 60);
  bytes[at + 19] = DOT;
  putPair(bytes, at + 20, (fraction / 10) | 0);
  bytes[at + 22] = ZERO + (fraction % 10);
  bytes[at + 23] = LETTER_Z;
}

function putPair(bytes: Uint8Array, at: number, value: number): void {
  const tens = (value / 10) | 0;
  bytes[at] = ZERO + tens;
  bytes[at + 1] = ZERO + value - tens * 10;
}

const text = /* @__PURE__ */ new Uint8Array(ISO_LENGTH);
const codes: number[] = [];

export function formatDate(date: Date): string {
  putDate(text, 0, date.getTime());
  // Spreading an array is several times quicker than spreading a typed one.
  for (let index = 0; index < ISO_LENGTH; index++) codes[index] = text[index] as number;
  return String.fromCharCode(...codes);
}
