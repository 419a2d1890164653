// A mapping of a schedule's own headings. It is offered when the reader does not know one, and can be saved for the next schedule.
import { save } from './api.js';
import { h } from './dom.js';

export function headingMapper(panel, savedInput) {
  const rows = panel.querySelector('.stack');
  const inputs = () => [...rows.querySelectorAll('input')];

  function row(heading, meaning = '') {
    const input = inputs().find(each => each.dataset.heading === heading)
      ?? rows.appendChild(h('label', {}, heading, h('input', { 'data-heading': heading, value: meaning, placeholder: 'Such as b (cm), or ignore' }), h('small')))
        .querySelector('input');
    input.setAttribute('list', 'known-headings');
    panel.hidden = false;
    return input;
  }

  function clear() {
    rows.replaceChildren();
    panel.hidden = true;
  }

  /** The mapping as a file, or null where there is none. */
  function file() {
    const entries = inputs().map(input => [input.dataset.heading, input.value.trim()]).filter(([, meaning]) => meaning);
    return entries.length ? new File([`${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`], 'headings.json') : null;
  }

  /** Asks for the headings that some faults name. Gives the faults that no mapping can mend. */
  function ask(faults) {
    rows.querySelectorAll('small').forEach(note => note.replaceChildren());
    const asked = faults.filter(fault => fault.heading).map(fault => {
      const input = row(fault.heading);
      input.nextSibling.textContent = fault.message.replace(/ To have a column ignored.*|If this is a heading.*/, '');
      return input;
    });
    asked[0]?.focus();
    return faults.filter(fault => !fault.heading);
  }

  savedInput.onchange = async () => {
    clear();
    const [saved] = savedInput.files;
    try {
      Object.entries(saved ? JSON.parse(await saved.text()) : {}).forEach(([heading, meaning]) => row(heading, meaning));
    } catch {
      savedInput.value = '';
      throw new Error(`${saved.name} is not a mapping of headings.`);
    }
  };
  panel.querySelector('[name=saveHeadings]').onclick = () => save(file() ?? new Blob(['{}\n']), 'headings.json');
  return { file, ask, forget: () => savedInput.files.length || clear() };
}
