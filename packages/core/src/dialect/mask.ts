import { PopcornError, quote } from '../popcorn-error.js';
import { addMask } from '../select/mask-tree.js';
import { placeOf } from '../select/resolve.js';
import { survey } from '../select/survey.js';
import { BARE, draft, type IncludeTree } from '../syntax/include-tree.js';
import { type Mask, parseMask } from '../syntax/parse-mask.js';
import { Scanner } from '../syntax/scanner.js';
import { familyOf, unreadable } from '../syntax/spelling.js';
import { applyMask, lastWins } from '../write/apply-mask.js';
import { writeUnmodelled } from '../write/plain.js';
import type { DialectRules } from './dialect.js';

interface MaskedTree extends IncludeTree {
  readonly mask?: Mask;
  readonly text?: string;
}

/** A dialect that also reads a partial-response mask, from `parameter`. */
export function withMask(dialect: DialectRules, parameter: string): DialectRules {
  const { grammar } = dialect;
  const { include = parameter } = grammar.parameters;
  if (dialect.identity || include === parameter) {
    throw new TypeError(`Popcorn: "mask" needs the 'popcorn' or 'rest' dialect, and a parameter of its own.`);
  }
  const masks = familyOf([parameter]);

  return {
    ...dialect,
    grammar: {
      ...grammar,
      parameters: { ...grammar.parameters, mask: parameter },
      names: familyOf([include, parameter]),
      parse(parameters, route, header): MaskedTree {
        const includes = parameters.filter(([name]) => !masks.test(name));
        const texts = parameters.flatMap((each) => {
          if (!masks.test(each[0])) return [];
          if (!/^[^[.]+(\[\d*\])?$/.test(each[0])) throw unreadable(each[0], `Write ${parameter}=a,b/c`);
          return each[1] || [];
        });
        if (texts.length === 0) return grammar.parse(includes, route, header);
        if (includes.length + header.length > 0) throw unreadable(parameter, `Send it or "${include}", not both`);
        const text = texts.join();
        const scanner = new Scanner(route.limits, 'mask');
        const mask = parseMask(scanner, text);
        const tree = draft();
        addMask(route, scanner, tree, mask);
        const odd = survey(route, route.layout, tree, route.scope).unknown.find(({ name }) => /[.[\]()/]/.test(name));
        // The advice for an include would be to use brackets, which a mask refuses too.
        if (odd)
          throw new PopcornError('invalid_name', `Invalid name ${quote(odd.name)}. In a mask, nest as a/b or a(b,c).`);
        return { ...tree, text, mask: route.layout.model ? undefined : lastWins(mask) };
      },
      print(plan) {
        const { text } = plan.tree as MaskedTree;
        // Where any name passes, a mask can say what no bracket list can.
        const isOpen = [plan.route.layout, ...plan.route.layouts].some(({ open }) => open);
        return text && isOpen ? `${parameter}=${text}` : grammar.print(plan);
      },
    },
    frame(plan, payload, run) {
      const { mask } = plan.tree as MaskedTree;
      if (!mask) return dialect.frame(plan, payload, run);
      const { route } = plan;
      const { layout } = route;
      // The marks of classes come first, so the mask gets what they leave. What it keeps is counted when it is written.
      const shown = route.modelOf ? writeUnmodelled(payload.rows, '', '', plan.root, { ...run }, 0) : payload.rows;
      const root = placeOf(route, layout, layout, BARE, undefined);
      const rows = applyMask(shown, '', mask, root, { ...run }) || null;
      return dialect.frame({ ...plan, root }, { ...payload, rows }, run);
    },
  };
}
