// The controls of a member's fields, made from the server's description of its type. Each edits the design in place, and
// carries the path by which the server names it in a fault, such as forces[2].Mu. A form has its units, and hears of each change.
import { button, h, option } from './dom.js';

const shortList = 4;
const choiceWords = { '': 'default', true: 'yes', false: 'no' };

// Lists that say something even when they are empty.
const emptyLists = { cutoffs: 'No bar stops' };

const isBlank = value => value == null || value === '';

/** A value on one line, as a schedule's cell would hold it. */
function asText(value, field) {
  if (Array.isArray(value)) {
    return value.map(item => asText(item, field)).join(field.separator);
  }
  return value instanceof Object
    ? Object.entries(value).map(([place, item]) => `${place}: ${asText(item, field)}`).join(', ')
    : String(value ?? '');
}

/** The value without what was left blank; undefined where nothing is left. A blank row stays, so that faults number rows as the form does. */
export function withoutBlanks(value) {
  if (Array.isArray(value)) {
    return value.map(item => withoutBlanks(item) ?? {});
  }
  if (value instanceof Object) {
    const entries = Object.entries(value).map(([name, item]) => [name, withoutBlanks(item)]).filter(([, item]) => item !== undefined);
    return entries.length ? Object.fromEntries(entries) : undefined;
  }
  return isBlank(value) ? undefined : value;
}

export const isGiven = (field, holder) => withoutBlanks(holder[field.name]) !== undefined;

export const isUsual = (field, holder) => field.need === 'required' || field.label.isUsual || isGiven(field, holder);

// A short name is the field's symbol. Any name is in its hint, since messages and files use it.
const label = ({ name, label: { text } }) => [text, /^(\w\w?|[A-Z]\w+|fyt)$/.test(name) && name !== 'id' && ['\u00a0', h('code', {}, name)]];

function single(field, holder, path, form) {
  const [text, example] = [asText(holder[field.name], field), field.examples?.[form.units] ?? ''];
  const isRequired = field.need === 'required';
  const control = field.choices
    ? h('select', {}, [...new Set(['', ...field.choices, text])].map(choice => option(choice, isRequired ? choice : choiceWords[choice])))
    : h('input', { spellcheck: false, placeholder: /[#Ø]/.test(example) ? `like ${example}` : example });
  Object.assign(control, { value: text, name: path, id: `field-${path}`, ariaRequired: isRequired });
  control.setAttribute('aria-describedby', `about-${path}`);
  control.oninput = () => {
    holder[field.name] = control.value.trim();
    form.changed(path);
  };
  return h('div', { className: text.length > 16 ? 'field wide' : 'field', title: field.description, 'data-path': path },
    h('label', { htmlFor: control.id }, label(field)),
    control,
    h('div', { id: `about-${path}` }, h('p', { className: 'about' }, `${field.name}: ${field.description}`), h('p', { className: 'error' })));
}

const fieldset = (field, path, ...children) => h('fieldset', { 'data-path': path },
  h('legend', {}, label(field)), h('p', { className: 'rc-quiet' }, field.description), children, h('p', { className: 'error' }));

function unusedName(items) {
  let number = items.length;
  while (items.some(item => item.case === `case ${number}`)) {
    number++;
  }
  return `case ${number}`;
}

function rows(field, holder, path, form) {
  const items = [holder[field.name] ?? []].flat();
  const list = h('div');
  const none = h('input', { type: 'checkbox', checked: Array.isArray(holder[field.name]), onchange: () => change(() => none) });
  const change = focused => {
    draw();
    focused().focus();
    form.changed(path);
  };
  const add = button('Add a row', () => {
    items.push(structuredClone(items.at(-1) ?? {}));
    if (field.name === 'forces' && items.at(-1).case) {
      items.at(-1).case = unusedName(items);
    }
    change(() => list.lastChild.querySelector('input, select'));
  }, { 'aria-label': `Add to ${field.label.text}` });
  const remove = index => () => {
    items.splice(index, 1);
    none.checked = false;
    change(() => add);
  };
  const row = (item, index) => h('div', { className: 'row', 'data-path': `${path}[${index + 1}]` },
    fieldControls(field.fields, item, form, `${path}[${index + 1}].`),
    button('✕', remove(index), { className: 'remove', 'aria-label': `Remove entry ${index + 1} of ${field.label.text}` }),
    h('p', { className: 'error' }));
  const draw = () => {
    holder[field.name] = items.length || none.checked ? items : undefined;
    list.replaceChildren(...(items.length || !emptyLists[field.name] ? items.map(row) : [h('label', {}, none, ` ${emptyLists[field.name]}`)]));
  };
  draw();
  return fieldset(field, path, list, add);
}

function group(field, holder, path, form) {
  holder[field.name] ??= {};
  return fieldset(field, path, ...fieldControls(field.fields, holder[field.name], form, `${path}.`));
}

/** The controls of some fields. In a long list, those that are neither usual nor given wait behind "More". */
export function fieldControls(fields, holder, form, prefix = '') {
  const isCompound = field => Boolean(field.fields);
  const [usual, rest] = [fields.filter(field => isUsual(field, holder)), fields.filter(field => !isUsual(field, holder))];
  const grid = some => h('div', { className: 'grid' }, some
    .toSorted((a, b) => isCompound(a) - isCompound(b))
    .map(field => ({ rows, group }[field.control] ?? single)(field, holder, prefix + field.name, form)));
  if ((prefix && fields.length <= shortList) || rest.length === 0 || usual.length === 0) {
    return [grid(fields)];
  }
  const more = `More: ${rest.map(field => field.label.text.toLowerCase()).join(' · ')}`;
  return [grid(usual), h('details', { className: 'more' }, h('summary', { title: more }, more), grid(rest))];
}

function holderOf(form, path) {
  const holders = [...form.querySelectorAll('[data-path]')];
  return holders.findLast(
    ({ dataset }) => path === dataset.path || [`${dataset.path}.`, `${dataset.path}[`].some(start => path?.startsWith(start)));
}

/** Shows each fault at its field, and returns those that have none. */
export function showFaults(form, faults) {
  form.querySelectorAll('.error').forEach(error => error.replaceChildren());
  form.querySelectorAll('[aria-invalid]').forEach(control => control.removeAttribute('aria-invalid'));
  return faults.filter(fault => {
    const holder = holderOf(form, fault.field);
    if (holder) {
      [...holder.querySelectorAll('.error')].at(-1).append(`✕ ${fault.message} `);
      holder.querySelector(':scope > input, :scope > select')?.setAttribute('aria-invalid', 'true');
      for (let more = holder.closest('details'); more; more = more.parentElement.closest('details')) {
        more.open = true;
      }
    }
    return !holder;
  });
}
