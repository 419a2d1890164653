// A member's fields in groups, with the choice between given forces and loads.
import { h } from './dom.js';
import { fieldControls, isGiven, isUsual } from './fields.js';

const order = ['Section', 'Reinforcement', 'Materials', 'Forces', 'Loads', 'Ground', 'Slenderness', 'Earthquake', 'Detailing', 'Other', 'Options', 'Table'];
const mark = { name: 'id', description: 'The mark of the member.', need: 'required', label: { text: 'Mark', group: 'Section' } };
const firstRows = { Forces: { forces: [{ case: 'case 1' }] }, Loads: { loads: [{ kind: 'dead' }, { kind: 'live' }] } };

// What was typed for the way of loading that is not chosen, so that choosing it again brings it back.
const setAside = new WeakMap();

function choose(way, groups, member) {
  const kept = setAside.get(member) ?? {};
  const other = way === 'Forces' ? 'Loads' : 'Forces';
  kept[other] = Object.fromEntries(groups[other].filter(field => isGiven(field, member)).map(({ name }) => [name, member[name]]));
  groups[other].forEach(({ name }) => delete member[name]);
  if (!groups[way].some(field => field.name === way.toLowerCase() && isGiven(field, member))) {
    Object.assign(member, structuredClone(firstRows[way]), kept[way]);
  }
  setAside.set(member, kept);
}

// A file may give both, as a column's can; then neither is chosen, and both are shown.
function loading(groups, member, form) {
  const given = ['Forces', 'Loads'].filter(way => member[way.toLowerCase()]?.length > 0 || (way === 'Loads' && member.spans));
  const ways = given.length ? given : ['Forces'];
  const names = { Forces: 'Given forces', Loads: groups.Loads.some(field => field.name === 'spans') ? 'Spans and loads' : 'Service loads' };
  const radio = way => h('label', { className: 'tick' }, h('input', {
    type: 'radio', name: 'loading', value: way, checked: ways.length === 1 && ways[0] === way,
    onchange: () => {
      choose(way, groups, member);
      form.redraw(`[name=loading][value=${way}]`);
      form.changed('');
    },
  }), ` ${names[way]}`);
  const shown = ['Forces', 'Loads'].flatMap(way => groups[way].filter(field => ways.includes(way) || isGiven(field, member)));
  return h('section', {}, h('h2', {}, 'Loading'),
    h('div', { className: 'bar', role: 'radiogroup', 'aria-label': 'Loading' }, radio('Forces'), radio('Loads')), fieldControls(shown, member, form));
}

export function sections(type, member, form) {
  const groups = Object.groupBy([mark, ...type.fields], field => field.label.group);
  const hasChoice = ['forces', 'loads'].every(name => type.fields.some(field => field.name === name));
  if (!hasChoice) {
    groups.Loads = [...groups.Forces ?? [], ...groups.Loads ?? []];
  }
  return order.map(title => {
    const fields = (groups[title] ?? []).filter(field => title !== 'Table' || isGiven(field, member));
    if (title === 'Forces' || (title === 'Loads' && hasChoice) || fields.length === 0) {
      return title === 'Forces' && hasChoice ? loading(groups, member, form) : '';
    }
    return fields.some(field => isUsual(field, member))
      ? h('section', {}, h('h2', {}, title === 'Section' ? 'Geometry' : title), fieldControls(fields, member, form))
      : h('details', {}, h('summary', {}, title), fieldControls(fields, member, form));
  });
}

/** Two cases of one name at one place could not be told apart in the result. */
export const namesakes = ({ id, forces }) => (Array.isArray(forces) ? forces : []).flatMap((force, index) =>
  (force.case && forces.findIndex(other => other.case === force.case && other.at === force.at) < index
    ? [{ member: id, field: `forces[${index + 1}].case`, message: 'another case has this name.' }]
    : []));
