import type { Form, ModelForm, Reader } from './shape.js';
import type { Node } from './standard.js';

/**
 * Whether two forms describe one type, as the compiler would judge it. A shared `$ref` is not enough to go by:
 * Valibot writes a recursive schema once in place and once more as a definition.
 */
export function sameForm(read: Reader, first: ModelForm, second: ModelForm): boolean {
  // A pair that is met again is taken to match: any difference shows where it was first met.
  const met = new Map<object, Set<object>>();

  const sameNodes = (one: Node | undefined, other: Node | undefined): boolean => {
    if (one === undefined || other === undefined) return false;
    const [a, b] = [read.shape(one), read.shape(other)];
    return (
      !a.nullable === !b.nullable &&
      a.forms.length === b.forms.length &&
      a.forms.every((form, index) => same(form, b.forms[index]))
    );
  };

  const same = (a: Form | ModelForm, b: Form | ModelForm | undefined): boolean => {
    if (!b) return false;
    const partners = met.get(a) ?? new Set();
    if (a === b || partners.has(b)) return true;
    met.set(a, partners.add(b));
    if (a.kind !== b.kind) return false;
    if ('values' in a && 'values' in b)
      return a.values.length === b.values.length && a.values.every((value) => b.values.includes(value));
    if ('parts' in a && 'parts' in b && `${a.keys}` !== `${b.keys}`) return false;
    if ('parts' in a && 'parts' in b)
      return a.parts.length === b.parts.length && a.parts.every((part, index) => sameNodes(part, b.parts[index]));
    if (a.kind === 'union' && b.kind === 'union') {
      return (
        a.members.size === b.members.size && [...a.members].every(([value, one]) => same(one, b.members.get(value)))
      );
    }
    if (a.kind !== 'object' || b.kind !== 'object') return true;
    return (
      a.variants?.length === b.variants?.length &&
      (a.variants ?? []).every((variant, index) => same(variant, b.variants?.[index])) &&
      a.properties.size === b.properties.size &&
      [...a.properties].every(
        ([name, node]) =>
          a.required.includes(name) === b.required.includes(name) && sameNodes(node, b.properties.get(name)),
      )
    );
  };
  return same(first, second);
}
