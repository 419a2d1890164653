// The form for one member, whose verdict and drawings follow as the engineer types. A joint brings the members that meet in it.
import { download, json, post, query, reportFormats, save } from './api.js';
import { announce, badge, button, controls, fillMenu, fromTemplate, h, latest, option, pause, showFragment, typingPause } from './dom.js';
import { Draft } from './draft.js';
import { comparedWith, editions as listEditions, named, optionOf } from './editions.js';
import { showFaults } from './fields.js';
import { go, note, packDesign, unpackDesign } from './route.js';
import { namesakes, sections } from './sections.js';

// The work on each type, and on the last one, lasts as long as the tab.
const kept = type => JSON.parse(sessionStorage.getItem(`rcrules-form:${type}`));
const keep = (type, parameters) => [type, ''].forEach(key => sessionStorage.setItem(`rcrules-form:${key}`, JSON.stringify(parameters)));

const ignoreBadInput = error => (error.status === 400 ? {} : Promise.reject(error));

class Editor {
  constructor(draft, editions, signal) {
    Object.assign(this, { draft, editions, index: 0, root: fromTemplate('member-view'), next: latest(signal) });
    this.tools = controls(this.root);
    this.form = this.root.querySelector('form');
    this.result = this.root.querySelector('.result');
  }

  get type() {
    return this.draft.typeOf(this.draft.design.members[0]);
  }

  /** The editions to compare, the chosen one among them; none unless a comparison is asked for. */
  get compared() {
    return this.tools.compare.checked ? comparedWith(this.editions, named(this.editions, this.tools.edition.value)).map(set => set.name) : [];
  }

  redraw(focus) {
    const { tools, draft } = this;
    const { members, units } = draft.design;
    const member = members[this.index];
    tools.units.value = units;
    tools.undo.hidden = !draft.isSized;
    const tab = (other, index) => button(`${other.id} (${draft.typeOf(other).name.toLowerCase()})`, () => {
      this.index = index;
      this.redraw('[aria-pressed=true]');
      return this.check();
    }, { ariaPressed: index === this.index });
    const form = { units, redraw: selector => this.redraw(selector), changed: path => this.changed(path) };
    this.form.replaceChildren(members.length > 1 ? h('div', { className: 'bar' }, members.map(tab)) : '', ...sections(draft.typeOf(member), member, form));
    if (focus) {
      this.form.querySelector(focus).focus();
    }
  }

  changed(path) {
    this.isEdited = true;
    this.draft.edited(this.index, path);
    this.tools.undo.hidden = !this.draft.isSized;
    return this.check(typingPause);
  }

  check(wait = 0, notice = '') {
    return this.run(async signal => {
      this.share();
      await pause(wait, signal);
      this.notify(notice);
      this.show(await this.trial(this.compared.length ? 'compare' : 'check', this.draft.file, signal));
    });
  }

  // The section is kept if any bars will do in it, even if they are the engineer's own and none that sizing would try.
  size() {
    return this.run(async signal => {
      const { draft } = this;
      this.say('Sizing…');
      this.notify('');
      this.tools.compare.checked = false;
      let trial = await this.trial('design', draft.without('bars'), signal).catch(ignoreBadInput);
      if (!trial.sized) {
        const given = await this.trial('check', draft.unsized(), signal).catch(ignoreBadInput);
        trial = given.verdicts?.[0] === 'pass'
          ? { ...given, sized: JSON.stringify(draft.unsized()), notice: 'It passes as you gave it, and sizing has no other bars that do in this section.' }
          : await this.trial('design', draft.without('bars', 'section'), signal);
      }
      if (!trial.sized) {
        this.notify(`No feasible design. ${trial.advice} What is shown is the member as it stands in the form.`);
        this.show(await this.trial('check', draft.file, signal));
        return;
      }
      this.isEdited = true;
      draft.takeSized(JSON.parse(trial.sized));
      this.redraw();
      this.share();
      this.notify(trial.notice);
      this.show(trial);
    });
  }

  undo() {
    this.draft.undoSizing();
    this.redraw();
    this.tools.size.focus();
    return this.check();
  }

  async convert(units) {
    try {
      this.draft.load(await post(`/page/converted${query({ units })}`, JSON.stringify(this.draft.file)));
    } catch (error) {
      this.tools.units.value = this.draft.design.units;
      throw error.status === 400 ? new Error('The units cannot be converted while a field is wrong. Mend it first.') : error;
    }
    this.redraw();
    await this.check(0, 'Converted, with the same bars. The inch-pound and metric codes round their limits apart, so the verdict may differ.');
  }

  trial(kind, design, signal) {
    return post(`/page/trial${query({ kind, editions: kind === 'compare' && this.compared.join() })}`, JSON.stringify(design), { signal });
  }

  share() {
    const { file, isSized, replaced } = this.draft;
    const parameters = { d: packDesign(file), was: isSized && packDesign(replaced), compare: this.tools.compare.checked, fresh: !this.isEdited };
    note({ ...parameters, type: null, units: null, edition: null, size: null });
    keep(this.type.type, parameters);
  }

  // A verdict for earlier input must never look like the verdict for this one.
  async run(work) {
    const signal = this.next();
    this.root.ariaBusy = 'true';
    try {
      await work(signal);
    } catch (error) {
      if (signal.aborted) {
        return;
      }
      this.showFaults(error.faults?.length ? error.faults : [{ message: error.message }]);
      this.result.classList.add('stale');
      this.result.inert = true;
      this.say('No verdict');
    }
    this.root.ariaBusy = null;
  }

  say(text) {
    this.root.querySelector('.verdict').replaceChildren(h('span', { className: 'rc-status' }, text));
    announce(text);
  }

  notify(text) {
    Object.assign(this.root.querySelector('.notice'), { hidden: !text, textContent: text });
  }

  showFaults(faults) {
    const [list, { members }] = [this.root.querySelector('.faults'), this.draft.design];
    const isElsewhere = fault => members.some((other, index) => index !== this.index && other.id === fault.member);
    const own = [...faults.filter(fault => !isElsewhere(fault)), ...namesakes(members[this.index])];
    const rest = [...showFaults(this.form, own), ...faults.filter(isElsewhere)];
    list.replaceChildren(...rest.map(fault => h('li', {}, [isElsewhere(fault) && fault.member, fault.field, fault.message].filter(Boolean).join(': '))));
    list.hidden = rest.length === 0;
  }

  show({ html, verdicts }) {
    const keyOf = ({ dataset }) => `${dataset.check} ${dataset.case}`;
    const opened = new Set([...this.result.querySelectorAll('details[data-check][open]')].map(keyOf));
    const { compared } = this;
    const verdict = verdicts[Math.max(0, compared.indexOf(this.tools.edition.value))];
    this.showFaults([]);
    showFragment(this.result, html);
    this.result.classList.remove('stale');
    this.result.inert = false;
    this.result.querySelectorAll('details[data-check]').forEach(check => { check.open = opened.has(keyOf(check)); });
    if (!compared.length) {
      this.result.querySelector('.trial').prepend(this.result.querySelectorAll('.trial > .rc-member')[this.index] ?? '');
    }
    this.root.querySelector('.verdict').replaceChildren(compared.length ? `${this.tools.edition.value} ` : '', badge(verdict));
    announce(`Verdict: ${verdict}`);
  }
}

function wireDownloads(editor) {
  const titled = () => ({ name: `${editor.type.name} ${editor.draft.file.members[0].id}`, ...editor.draft.file });
  const report = parameters => () => download(
    `/api/v1/${editor.compared.length ? 'compare' : 'check'}${query({ ...parameters, editions: editor.compared.join() })}`,
    { method: 'POST', body: JSON.stringify(titled()) },
    [titled().name, editor.compared.length ? 'compared' : editor.tools.edition.value, parameters.detail]);
  fillMenu(editor.root.querySelector('.menu'), [
    ...reportFormats.map(([label, parameters]) => [label, report(parameters)]),
    ['The design file (JSON)', () => save(new Blob([JSON.stringify(titled(), null, 2)]), `${editor.type.type}.json`)],
  ]);
}

function wire(editor) {
  const { tools, draft } = editor;
  const starter = () => ({ type: tools.type.value, units: tools.units.value, edition: tools.edition.value });
  tools.type.onchange = () => {
    const work = kept(tools.type.value);
    go('/member', work && !work.fresh ? work : starter());
  };
  tools.restart.onclick = () => go('/member', starter());
  tools.units.onchange = () => (editor.isEdited ? editor.convert(tools.units.value) : go('/member', starter()));
  tools.edition.onchange = () => {
    draft.design.edition = tools.edition.value;
    return editor.check();
  };
  tools.title.oninput = () => {
    draft.design.name = tools.title.value.trim();
    editor.isEdited = true;
    editor.share();
  };
  tools.compare.onchange = () => editor.check();
  tools.size.onclick = () => editor.size();
  tools.undo.onclick = () => editor.undo();
  editor.form.onsubmit = event => event.preventDefault();
  wireDownloads(editor);
}

export async function memberView({ parameters, mount, signal }) {
  const { d, was, fresh, type = 'beam', units, edition, compare, size } = (Object.keys(parameters).length === 0 && kept('')) || parameters;
  const [types, editions, design] = await Promise.all([
    json('/page/types', { signal }),
    listEditions(signal),
    d ? unpackDesign(d) : json(`/page/starter${query({ type, units })}`, { signal }),
  ]);
  const given = d ? design : { ...design, name: undefined, notes: undefined, edition: edition ?? design.edition };
  const editor = new Editor(new Draft(given, types, was ? unpackDesign(was) : []), editions, signal);
  const { tools, draft } = editor;
  const rules = named(editions, draft.design.edition ??= editions[0].name);
  tools.type.append(...types.map(each => option(each.type, each.name)));
  tools.edition.append(...editions.map(optionOf), rules ? '' : option(draft.design.edition));
  tools.type.value = editor.type.type;
  tools.edition.value = draft.design.edition = rules?.name ?? draft.design.edition;
  tools.title.value = draft.design.name ?? '';
  tools.compare.checked = Boolean(compare);
  editor.isEdited = Boolean(d) && !fresh;
  editor.redraw();
  wire(editor);
  mount(editor.root, editor.type.name);
  await (size ? editor.size() : editor.check());
}
