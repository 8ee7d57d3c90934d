import { element } from './dom.js';

const MOST_CHARACTERS = 40_000;

/** A body, indented and coloured if it is JSON. A very long one is cut, so that the page stays quick. */
export function highlightBody(body: string, columns: number): (Node | string)[] {
  let text: string;
  try {
    text = indent(JSON.parse(body), '', 0, columns);
  } catch {
    return [body.slice(0, MOST_CHARACTERS)];
  }
  const shown = text.length > MOST_CHARACTERS ? text.slice(0, text.lastIndexOf('\n', MOST_CHARACTERS)) : text;
  const parts = colour(shown, /("(?:[^"\\]|\\.)*":?|-?\d[\d.e+-]*|true|false|null)/, (token) =>
    token.endsWith(':') ? 'key' : token[0] === '"' ? 'string' : 'literal',
  );
  return shown === text ? parts : [...parts, '… Copy the request as curl for the rest.'];
}

/** As JSON.stringify indents, but what fits on one line stays on one. */
function indent(value: unknown, margin: string, taken: number, columns: number): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const inner = `${margin}  `;
  const entries = Object.entries(value).map(([key, held]) => {
    const label = isList ? '' : `${JSON.stringify(key)}: `;
    return label + indent(held, inner, label.length, columns);
  });
  const [open, close] = isList ? '[]' : '{}';
  const line = isList || entries.length === 0 ? entries.join(', ') : ` ${entries.join(', ')} `;
  if (margin.length + taken + line.length + '{},'.length <= columns && !line.includes('\n')) return open + line + close;
  return `${open}\n${inner}${entries.join(`,\n${inner}`)}\n${margin}${close}`;
}

/** A statement with a line for each clause, indented by its parentheses. Only white space is changed. */
export function highlightSql(statement: string): (Node | string)[] {
  let depth = 0;
  const text = statement.replace(/[()]| (?=(?:from|left join|where|order by|limit) )/g, (token) => {
    if (token === ' ') return `\n${'  '.repeat(depth)}`;
    depth = Math.max(0, depth + (token === '(' ? 1 : -1));
    return token;
  });
  const tokens = /("[^"]*"|\$\d+|\b(?:select|from|left join lateral|where|order by|limit|offset|as|on|in|and)\b)/;
  return colour(text, tokens, (token) => (token[0] === '"' ? '' : token[0] === '$' ? 'literal' : 'key'));
}

/** A block for each line, so that one that wraps goes on under its own indentation. */
function colour(text: string, tokens: RegExp, classOf: (token: string) => string): HTMLElement[] {
  return text.split(/(?<=\n)/).map((line) => {
    const parts = line
      .split(tokens)
      .flatMap((part, index) =>
        index % 2 ? [element('span', { className: classOf(part) }, part)] : [part, ...breakAfter(part)],
      );
    const block = element('span', { className: 'line' }, ...parts);
    block.style.setProperty('--hang', `${line.search(/\S/) + 2}ch`);
    return block;
  });
}

function breakAfter(part: string): Node[] {
  return part.endsWith('(') ? [element('wbr')] : [];
}
