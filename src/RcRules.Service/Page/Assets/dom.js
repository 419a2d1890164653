// Small helpers for building and changing the page. Text always goes in as text.

/** How long after a key is pressed the server is asked, in milliseconds. */
export const typingPause = 130;

/** Makes an element. Properties are set on it, but names with a hyphen are attributes. */
export function h(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes('-')) {
      element.setAttribute(name, value);
    } else {
      element[name] = value;
    }
  }
  element.append(...children.flat(Infinity).filter(child => child != null && child !== false));
  return element;
}

export const button = (text, onclick, properties) => h('button', { type: 'button', onclick, ...properties }, text);

export const option = (value, text = value) => h('option', { value }, text);

export const fromTemplate = id => h('div', {}, document.getElementById(id).content.cloneNode(true));

/** The named controls within an element. */
export const controls = root => Object.fromEntries([...root.querySelectorAll('[name]')].map(control => [control.name, control]));

export const inWords = name => name.replaceAll('-', ' ');

export const when = time => new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const table = (headings, rows) => h('div', { className: 'rc-scroll' }, h('table', { className: 'rc-table rc-summary' },
  h('thead', {}, h('tr', {}, headings.map(heading => h('th', { scope: 'col' }, heading)))),
  h('tbody', {}, rows.map(cells => h('tr', {}, cells.map(cell => h('td', {}, cell)))))));

const signs = { pass: '✓', fail: '✕', 'not-applicable': '–' };

export const badge = status =>
  h('span', { className: `rc-status rc-${status}` }, h('span', { 'aria-hidden': 'true' }, signs[status] ?? '?'), inWords(status));

/** Tells a screen reader of a change that moved no focus. */
export function announce(text) {
  document.getElementById('announcer').textContent = text;
}

/** Shows an error above the view, or clears it. */
export function warn(error) {
  const box = document.getElementById('alert');
  box.replaceChildren();
  if (error && error.name !== 'AbortError') {
    box.append(h('div', {}, h('b', {}, '✕ '), error.message), button('Dismiss', () => warn()));
  }
}

/** Hands a form's values, and the button that sent it, to some work. A double click sends it once. */
export function onSubmit(form, work) {
  form.addEventListener('click', event => event.detail > 1 && event.target.type === 'submit' && event.preventDefault());
  form.onsubmit = async event => {
    event.preventDefault();
    if (!form.ariaBusy) {
      form.ariaBusy = 'true';
      warn();
      await work(Object.fromEntries(new FormData(form)), event.submitter).finally(() => { form.ariaBusy = null; });
    }
  };
}

/** Asks for some values in a dialog, which stays open with the reason if the work on them fails. */
export function ask(title, fields, work) {
  const error = h('p', { className: 'error', role: 'alert' });
  const control = ({ name, label, hint, lines, value = '', required = false }) => h('label', {}, required ? label : `${label} (optional)`,
    h(lines ? 'textarea' : 'input', { name, value, required, ...(lines && { rows: lines }) }), hint && h('small', {}, hint));
  const form = h('form', { className: 'stack' }, h('h2', {}, title), fields.map(control), error);
  const dialog = h('dialog', { className: 'question', 'aria-label': title, onclose: () => dialog.remove() }, form);
  form.append(h('div', { className: 'bar' }, h('button', { className: 'primary' }, 'Save'), button('Cancel', () => dialog.close())));
  onSubmit(form, values => work(values).then(() => dialog.close(), fault => { error.textContent = `✕ ${fault.message}`; }));
  document.body.append(dialog);
  dialog.showModal();
}

// On paper a member starts with what is given. On a screen that folds away, so that the drawing and the checks are in view.
function foldGivenData(member, open) {
  const parts = [...member.children];
  const [sizing, checks] = [/^(Sizing|Checks)/, /^Checks/]
    .map(title => Math.max(1, parts.findIndex(part => part.matches('h3') && title.test(part.textContent))));
  const given = parts.slice(1, sizing).filter(part => !part.matches('.rc-notes'));
  const figures = given.flatMap(part => [...part.querySelectorAll('figure')]);
  const fold = (className, title, content, isOpen) => h('details', { className, open: isOpen }, h('summary', {}, title), content);
  (member.querySelector(':scope > .rc-notes') ?? parts[0]).after(
    fold('given', 'Given data, assumptions and workings', given, open),
    sizing < checks ? fold('sizing', 'What sizing chose, and why', parts.slice(sizing, checks), Boolean(member.querySelector('header .rc-fail'))) : '',
    h('div', { className: 'rc-figures' }, figures));
}

/** Shows HTML that the server rendered, and so escaped. A side list keeps its place if it can, and what was unfolded stays so. */
export function showFragment(target, html) {
  const scrolled = target.querySelector('.side')?.scrollTop ?? 0;
  const unfolded = Boolean(target.querySelector('.given[open]'));
  target.innerHTML = html;
  target.querySelectorAll('.rc-member:not(.rc-changes)').forEach(member => foldGivenData(member, unfolded));
  const side = target.querySelector('.side');
  const offset = side?.querySelector('[aria-current]')?.offsetTop ?? scrolled;
  side?.scrollTo(0, offset >= scrolled && offset < scrolled + side.clientHeight ? scrolled : offset - side.clientHeight / 3);
}

/** Resolves after a time, or rejects once the signal aborts. */
export function pause(milliseconds, signal) {
  return new Promise((resolve, reject) => setTimeout(() => (signal.aborted ? reject(signal.reason) : resolve()), milliseconds));
}

/** Gives a function whose every call aborts the signal that it gave before, so that a slow answer never replaces a newer one. */
export function latest(parent) {
  let current;
  return () => {
    current?.abort();
    current = new AbortController();
    return AbortSignal.any([parent, current.signal]);
  };
}

/** Fills a download menu from pairs of a label and an action. */
export function fillMenu(menu, entries) {
  menu.querySelector('div').replaceChildren(...entries.map(([label, action]) => button(label, () => {
    menu.open = false;
    menu.querySelector('summary').focus();
    return action();
  })));
}
