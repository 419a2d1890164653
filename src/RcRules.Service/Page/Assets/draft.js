// The design in the form, and what sizing has changed in it. Sizing always starts from what the engineer gave, so its
// answer does not depend on how often it was asked before.
import { withoutBlanks } from './fields.js';

// Where a field that is chosen anew also said what kind of thing to choose, another field now says so.
const implied = { diameter: { shape: 'circular' }, spiral: { confinement: 'spiral' } };

const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

export class Draft {
  /** `replaced` has, for each member, the values that sizing changed; null for a field that was not given. */
  constructor(design, types, replaced = []) {
    this.types = types;
    this.load(design);
    this.replaced = this.design.members.map((_, index) => ({ ...replaced[index] }));
  }

  get file() {
    return withoutBlanks(this.design);
  }

  get isSized() {
    return this.replaced.some(values => Object.keys(values).length > 0);
  }

  typeOf(member) {
    return this.types.find(type => type.type === member?.type);
  }

  /** Takes a design, with the defaults that each member takes written into it. */
  load({ defaults = {}, members, ...rest }) {
    if (!Array.isArray(members) || members.length === 0 || !members.every(member => this.typeOf(member))) {
      throw new Error('This link names no member that the form knows.');
    }
    const taken = member => Object.entries(defaults).filter(([name]) => this.typeOf(member).fields.some(field => field.name === name));
    this.design = { ...rest, members: members.map(member => ({ ...structuredClone(Object.fromEntries(taken(member))), ...member })) };
  }

  /** A field that the engineer edits is theirs again. With one size, so is the whole section. */
  edited(index, path) {
    const [name] = path.split(/[.[]/);
    const sizes = this.typeOf(this.design.members[index]).fields.filter(field => field.sized === 'section').map(field => field.name);
    (sizes.includes(name) ? sizes : [name]).forEach(each => delete this.replaced[index][each]);
  }

  /** The design as it would be had it never been sized. */
  unsized() {
    return withoutBlanks({ ...this.design, members: this.design.members.map((member, index) => ({ ...member, ...this.replaced[index] })) });
  }

  /** That design without its bars, or without its sections too. */
  without(...parts) {
    const design = this.unsized();
    for (const member of design.members) {
      const { fields } = this.typeOf(member);
      for (const { name } of fields.filter(field => parts.includes(field.sized) && field.name in member)) {
        delete member[name];
        Object.assign(member, Object.keys(implied[name] ?? {}).every(other => fields.some(field => field.name === other)) && implied[name]);
      }
    }
    return design;
  }

  takeSized(sized) {
    const before = this.unsized();
    this.load({ ...sized, name: before.name, edition: before.edition });
    this.replaced = this.design.members.map((member, index) => {
      const given = before.members[index];
      const names = Object.keys({ ...given, ...member }).filter(name => !isSame(given[name], member[name]));
      const isChoice = name => !(name in given && name in member) || this.typeOf(member).fields.some(field => field.name === name && field.sized);

      // The file comes back in the writer's own spelling, and what sizing did not choose stays as it was typed.
      names.filter(name => !isChoice(name) && name !== 'type').forEach(name => { member[name] = given[name]; });
      return Object.fromEntries(names.filter(name => !isSame(given[name], member[name])).map(name => [name, given[name] ?? null]));
    });
  }

  undoSizing() {
    this.load(this.unsized());
    this.replaced = this.design.members.map(() => ({}));
  }
}
