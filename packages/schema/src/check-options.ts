import { isField, isObject, type MemberOptions, type Override } from './options.js';
import { type ModelForm, membersOf, type UnionForm } from './shape.js';

const quoted = (names: Iterable<string>) => [...names].map((each) => `"${each}"`).join(', ');

/** Throws unless every override has a property to go on: a misspelt `never` would otherwise hide nothing. */
export function checkOptions(where: string, form: ModelForm, { fields = {}, add = {}, members }: Override): void {
  const properties = new Set(membersOf(form).flatMap((member) => [...member.properties.keys()]));
  for (const [option, value] of Object.entries({ fields, add, members: members ?? {} })) {
    if (!isObject(value)) throw new TypeError(`${where}: "${option}" must be an object.`);
  }
  for (const [name, override] of Object.entries(fields)) {
    if (!properties.has(name)) {
      const hint = isField(override) ? 'A new field goes in "add".' : `It has ${quoted(properties) || 'none'}.`;
      throw new TypeError(`${where}: "fields" names "${name}", which the schema does not have. ${hint}`);
    }
    if (!isObject(override)) {
      throw new TypeError(`${where}.${name}: expected options, such as { include: 'never' }, or a field.`);
    }
  }
  for (const name of Object.keys(add)) {
    if (properties.has(name)) {
      throw new TypeError(`${where}: "add" names "${name}", which the schema has already. Move it to "fields".`);
    }
  }
  if (!members) return;
  if (form.kind !== 'union') {
    throw new TypeError(`${where}: "members" is for a union that the text of one property tells apart. Use "fields".`);
  }
  for (const [value, own] of Object.entries(members)) checkMember(where, form, value, own, fields);
}

function checkMember(where: string, { members }: UnionForm, value: string, own: MemberOptions, shared: object): void {
  const member = members.get(value);
  if (!member) throw new TypeError(`${where}: "members" names "${value}". The union has ${quoted(members.keys())}.`);
  if (!isObject(own)) throw new TypeError(`${where}.${value}: expected options, such as { fields: {} }.`);
  const { name, id, fields, add, ...others } = own;
  for (const key of Object.keys(others)) throw new TypeError(`${where}.${value}: there is no option "${key}".`);
  checkOptions(`${where}.${value}`, member, own);
  // One would replace the other, and a mark could be lost with it.
  for (const property of Object.keys(fields ?? {}).filter((each) => Object.hasOwn(shared, each))) {
    throw new TypeError(`${where}.${value}.${property}: the union's "fields" names it too. Keep one of the two.`);
  }
}
