// What changed between a revision and the one before it.
import { json } from './api.js';
import { badge, h, inWords, table } from './dom.js';
import { link } from './route.js';

const order = ['newly-failing', 'still-failing', 'removed', 'added', 'fixed', 'changed', 'unchanged'];
const mostListed = 500;

const inputTable = inputs => inputs.length > 0
  && table(['Input', 'Before', 'Now'], inputs.map(input => [input.field, input.old ?? 'none', input.new ?? 'none']));

const outcome = (check, member) => (check ? [badge(check.status), ` ${check.detail ?? ''}`] : member && 'not made');

function memberCard(member, job) {
  const mark = member.new ? h('a', { href: link(`/jobs/${job.id}`, { member: member.id }) }, member.id) : member.id;
  const checks = member.checks.map(check => [`${check.title} ${check.clause}`, outcome(check.old, member.old), outcome(check.new, member.new)]);
  return h('section', { className: 'card entry', 'data-member': member.id },
    h('h2', {}, mark, h('span', { className: 'rc-quiet' }, inWords(member.type)), h('span', { className: 'rc-tag' }, inWords(member.change)),
      h('span', { className: 'state' }, member.old && badge(member.old), member.old && member.new && ' → ', member.new && badge(member.new))),
    checks.length > 0 && table(['Check', 'Before', 'Now'], checks),
    inputTable(member.inputs));
}

export async function changesPanel({ url, job, isFirst, signal }) {
  if (isFirst) {
    return h('p', { className: 'card' }, 'There is no earlier revision to compare this one with.');
  }
  const diff = await json(`${url}/diff`, { signal });
  const groups = order.map(change => [change, diff.members.filter(member => member.change === change)]).filter(([, members]) => members.length);
  const cautions = diff.members.flatMap(member => member.cautions.map(caution => [h('b', {}, `${member.id}: `), caution.text]));
  const changed = groups.flatMap(([change, members]) => (change === 'unchanged' ? [] : members));
  const list = (items, label) => items.length > 0 && h('ul', { className: 'notices', 'aria-label': label }, items.map(item => h('li', {}, item)));
  return h('div', { className: 'changes' },
    h('p', { className: 'card tally' }, groups.map(([change, members]) => h('span', {}, h('b', {}, members.length), ` ${inWords(change)}`))),
    list(diff.notices, 'Notices'),
    cautions.length > 0 && h('h2', {}, 'Failures that went away, to be confirmed'),
    list(cautions, 'To be confirmed'),
    diff.inputs.length > 0 && h('section', { className: 'card entry' }, h('h2', {}, 'The whole design'), inputTable(diff.inputs)),
    changed.slice(0, mostListed).map(member => memberCard(member, job)),
    changed.length > mostListed && h('p', { className: 'pager' }, `The ${mostListed} most pressing of ${changed.length}. The API gives them all.`));
}
