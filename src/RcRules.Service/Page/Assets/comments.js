// The comments on a revision, which the reviewer edits, adds to, accepts and closes.
import { json } from './api.js';
import { announce, ask, button, controls, fromTemplate, h, inWords, table, when } from './dom.js';
import { current, link, note } from './route.js';

const nameKey = 'rcrules-reviewer';
const fewItems = 8;
const states = ['open', 'to-confirm', 'accepted', 'closed', 'resolved'];
const kinds = { failure: 'failure', 'not-checked': 'not checked', unverified: 'not verified', reviewer: "reviewer's own" };

export const reviewerName = () => localStorage.getItem(nameKey) ?? '';

const isOutstanding = ({ state }) => state === 'open' || state === 'to-confirm';

const stateTag = state => h('span', { className: `state ${state}` }, inWords(state));

class Comments {
  constructor({ url, job, isLast }, log) {
    Object.assign(this, { url: `${url}/comments`, job, isLast, comments: log.comments, root: fromTemplate('comments-panel') });
    this.tools = controls(this.root);
    this.list = this.root.querySelector('.comments');
    const { q = '', show = '' } = current().parameters;
    Object.assign(this.tools.q, { value: q, oninput: () => this.filter() });
    Object.assign(this.tools.show, { value: show, onchange: () => this.filter() });
    Object.assign(this.tools.reviewer, { value: reviewerName(), oninput: ({ target }) => localStorage.setItem(nameKey, target.value.trim()) });
    Object.assign(this.tools.add, { hidden: !isLast, onclick: () => this.add() });
    this.root.querySelector('.notices').hidden = isLast;
    this.list.append(...this.comments.map(comment => this.card(comment)));
    this.filter();
  }

  filter() {
    const [q, show] = [this.tools.q.value, this.tools.show.value];
    note({ q, show });
    this.comments.forEach((comment, index) => {
      const text = [comment.title, comment.clause, comment.text, ...comment.items.map(item => item.member)].join(' ').toLowerCase();
      const isShown = !show || (show === 'outstanding' ? isOutstanding(comment) : [comment.kind, ...comment.items.map(item => item.state)].includes(show));
      this.list.children[index].hidden = !isShown || !q.toLowerCase().split(' ').every(word => text.includes(word));
    });
    this.count();
  }

  count() {
    const counts = states.map(state => [state, this.comments.filter(comment => comment.state === state)]).filter(([, some]) => some.length);
    this.root.querySelector('.tally').replaceChildren(...counts.map(([state, some]) => h('span', {}, h('b', {}, some.length), ' ', stateTag(state))));
    this.root.querySelector('.pager').hidden = Boolean(this.list.querySelector('.card:not([hidden])'));
  }

  card(comment) {
    const items = comment.items.toSorted((a, b) => isOutstanding(b) - isOutstanding(a));
    const rows = () => table(['Member', 'Finding', 'Status', ''], items.map(item => this.row(comment, item)));
    const isQuiet = items.length > fewItems || items.every(item => item.member && !item.detail && !item.note && !item.decision);
    const marks = items.slice(0, 2 * fewItems).map(item => item.member).join(', ') + (items.length > 2 * fewItems ? ` and ${items.length - 2 * fewItems} more` : '');
    return h('section', { className: 'card entry', tabIndex: -1, 'data-comment': comment.number },
      h('h2', {}, `${comment.number}. ${comment.title || 'Comment'}`, h('span', { className: 'rc-quiet' }, comment.clause),
        h('span', { className: 'rc-tag' }, kinds[comment.kind]), stateTag(comment.state)),
      h('p', { className: 'text' }, comment.text),
      isQuiet ? h('details', { ontoggle: ({ target }) => target.children.length > 1 || target.append(rows()) }, h('summary', {}, marks)) : rows(),
      this.isLast && h('p', { className: 'actions' },
        button('Edit', () => this.edit(comment), { name: 'edit' }), this.decisions(comment, items, items.length > 1 ? ' all' : '')));
  }

  row(comment, item) {
    const { member, decision } = item;
    const check = ['failure', 'not-checked'].includes(comment.kind) && comment.subject;
    const hasGone = comment.subject && !item.fingerprint;
    const decided = decision && [decision.name, decision.at && when(decision.at), decision.reason].filter(Boolean).join(' · ');
    return [
      member ? h('a', { href: link(`/jobs/${this.job.id}`, { member, check }) }, member) : 'The whole design',
      [item.detail && `${hasGone ? 'Was: ' : ''}${item.detail}`, item.note, decided].filter(Boolean).map(text => h('div', { className: 'text' }, text)),
      stateTag(item.state),
      this.isLast && comment.items.length > 1 && h('div', { className: 'actions' }, this.decisions(comment, [item], '', [member])),
    ];
  }

  decisions(comment, items, suffix, members) {
    const action = (name, text, act) => button(text + suffix, act, { name, 'aria-label': `${text}${suffix}: comment ${comment.number} ${members ?? ''}` });
    const url = name => `${this.url}/${comment.number}/${name}`;
    const decide = (name, text, required) => action(name, text, () => ask(`${text} comment ${comment.number}${members ? ` for ${members}` : ''}`, [
      { name: 'reason', label: 'Reason', lines: 4, required, hint: 'The calculated verdict stays as it is. This lapses if the member changes.' },
      { name: 'name', label: 'Your name', value: reviewerName(), required },
    ], values => this.send('POST', url(name), { ...values, members })));
    return [
      ...(items.some(isOutstanding) ? [decide('accept', 'Accept', true), decide('close', 'Close', false)] : []),
      items.some(item => item.decision) && action('reopen', 'Reopen', () => this.send('POST', url('reopen'), { members })),
    ];
  }

  edit(comment) {
    return ask(`Edit comment ${comment.number}`, [{ name: 'text', label: 'Comment', lines: 6, value: comment.text, required: true }],
      values => this.send('PATCH', `${this.url}/${comment.number}`, values));
  }

  add() {
    return ask('Add a comment', [
      { name: 'title', label: 'Title' },
      { name: 'text', label: 'Comment', lines: 5, required: true },
      { name: 'members', label: 'Members', hint: 'Their marks, with commas between; none for the whole design.' },
      { name: 'clause', label: 'Clause' },
    ], values => this.send('POST', this.url, { ...values, members: values.members.split(',').map(mark => mark.trim()).filter(Boolean) }));
  }

  async send(method, url, values) {
    const comment = await json(url, { method, body: JSON.stringify({ name: reviewerName(), ...values }) });
    if (values.name) {
      localStorage.setItem(nameKey, this.tools.reviewer.value = values.name);
    }
    const [index, card] = [this.comments.findIndex(each => each.number === comment.number), this.card(comment)];
    if (index < 0) {
      this.comments.push(comment);
      this.list.append(card);
    } else {
      this.comments[index] = comment;
      card.querySelector('details')?.toggleAttribute('open', Boolean(this.list.children[index].querySelector('details[open], :scope > .rc-scroll')));
      this.list.children[index].replaceWith(card);
    }
    this.count();
    announce(`Comment ${comment.number}: ${inWords(comment.state)}`);

    // The dialog must close before anything behind it can take the focus.
    setTimeout(() => card.focus());
  }
}

export const commentsPanel = async revision => new Comments(revision, await json(`${revision.url}/comments`, { signal: revision.signal })).root;
