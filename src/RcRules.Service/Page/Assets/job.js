// One job: its progress, then its members. Another edition, a comparison and sizing are each a rerun of its input.
import { download, json, post, query, reportFormats, text } from './api.js';
import { announce, button, controls, fillMenu, fromTemplate, h, latest, option, pause, showFragment } from './dom.js';
import { isFinished, outcome, submitted, watch } from './progress.js';
import { current, go, link, note, packDesign } from './route.js';

const typingPause = 150;
const doing = { check: 'Checked', design: 'Sized', compare: 'Compared' };

const hasCurrentRules = (job, editions) => job.kind !== 'compare' && editions.some(edition => edition.sha256 === job.editions[0].sha256);

const nameOf = edition => `${edition.id}@${edition.version}`;

// With no editions, the job keeps its own rules.
async function rerun(job, kind, editions, size, rate = job.rates && !size) {
  // With this key, going back to an edition finds its job and adds none to the history.
  const key = ['page', job.rerunOf ?? job.id, kind, size, ...(rate ? ['rate'] : []), ...editions.map(edition => edition.sha256.slice(0, 16))].join(':');
  const url =
    `/api/v1/jobs/${job.id}/rerun${query({ kind, rate, editions: editions.map(nameOf).join(), size: kind === 'compare' && String(size) })}`;
  const next = await post(url, null, editions.length ? { headers: { 'Idempotency-Key': key } } : {});
  const { q, member, check } = current().parameters;
  go(`/jobs/${next.id}`, { q, member, check });
}

function downloads(job) {
  const file = (label, route, parameters = {}) => [label, () => download(`/api/v1/jobs/${job.id}/${route}${query(parameters)}`)];
  const sized = job.editions.flatMap(({ id }) => (job.kind === 'compare' ? ['json'] : ['json', 'xlsx', 'csv'])
    .map(format => file(`Sized design, ${id} (${format.toUpperCase()})`, 'sized', { format, edition: id })));
  const results = [...reportFormats.map(([label, parameters]) => file(label, 'result', parameters)), ...(job.sizes ? sized : [])];
  return [...(job.state === 'done' ? results : []), file('The file as it was sent', 'input')];
}

function wireTools(fields, job, editions) {
  const compares = job.kind === 'compare';
  const [own] = job.editions;
  const isCurrent = hasCurrentRules(job, editions);
  if (!isCurrent) {
    fields.edition.append(option('', compares ? 'Compared' : `${own.id} ${own.version}, as it was run`));
  }
  fields.edition.append(...editions.map(edition => option(edition.id)));
  fields.edition.value = isCurrent ? own.id : '';
  const chosen = () => editions.find(edition => edition.id === fields.edition.value);
  fields.edition.onchange = () => chosen() && rerun(job, job.sizes ? 'design' : 'check', [chosen()], job.sizes);
  fields.compare.hidden = compares;
  const compared = editions.filter(edition => edition.id === own.id || !(edition.extends || edition.uploadedAt));
  fields.compare.onclick = () => rerun(job, 'compare', compared, job.sizes);
  fields.size.hidden = job.sizes;
  fields.size.onclick = () => rerun(job, compares ? 'compare' : 'design', isCurrent ? [chosen()] : [], true);
  fields.rate.hidden = job.sizes || job.rates;
  fields.rate.onclick = () => rerun(job, job.kind, isCurrent ? [chosen()] : [], false, true);
  fields.show.querySelector('[value=flips]').hidden = !compares;
}

function failure(job) {
  const again = async () => go(`/jobs/${(await post(`/api/v1/jobs/${job.id}/rerun`)).id}`);
  return h('div', { className: 'card' }, h('p', { className: 'error' }, job.error), button('Run it again', again));
}

// An open check goes into the address. It offers its rule if the rule browser has the very rules that the job ran on.
function wireChecks(result, job, editions) {
  result.addEventListener('click', async event => {
    const check = event.target.closest('summary')?.closest('[data-check]');
    if (check) {
      note({ check: check.open ? null : check.dataset.check });
    }
    const member = event.target.dataset.edit;
    if (member) {
      const design = await json(`/page/jobs/${job.id}/member${query({ member })}`);
      go('/member', { d: packDesign(design), size: event.target.dataset.size });
    }
  });
  result.addEventListener('toggle', ({ target }) => {
    if (target.dataset.check && hasCurrentRules(job, editions) && !target.querySelector('.to-rule')) {
      const href = link('/rules', { set: job.editions[0].id, q: target.dataset.check });
      target.append(h('a', { className: 'to-rule', href }, 'See the rule'));
    }
  }, true);
}

function followMembers(result, fields, job, signal) {
  const next = latest(signal);
  const load = async (wait = 0) => {
    const mine = next();
    await pause(wait, mine);
    showFragment(result, await text(`/page/jobs/${job.id}${query(current().parameters)}`, { signal: mine }));
  };
  fields.q.oninput = fields.show.onchange = () => {
    note({ q: fields.q.value, show: fields.show.value, page: null });
    return load(typingPause);
  };
  return async (moveFocus = true) => {
    const { q = '', show = '', check } = current().parameters;
    fields.q.value = q;
    fields.show.value = show;
    await load();
    if (moveFocus) {
      result.querySelector('[data-focus]')?.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    if (check) {
      result.querySelector('details[data-check][open] > summary')?.scrollIntoView({ block: 'nearest' });
    } else {
      result.querySelector('.rc-member:not(.rc-changes) details[data-check]')?.setAttribute('open', '');
    }
  };
}

export async function jobView({ id, mount, signal }) {
  const url = `/api/v1/jobs/${encodeURIComponent(id)}`;
  const [first, editions] = await Promise.all([json(url, { signal }), json('/api/v1/editions', { signal })]);
  const root = fromTemplate('job-view');
  const [fields, result] = [controls(root), root.querySelector('.result')];
  root.querySelector('h1').textContent = first.name;
  root.querySelector('.about').textContent =
    `${first.rates ? 'Rated' : doing[first.kind]} under ${first.editions.map(edition => edition.id).join(', ')} · ${submitted(first)}`;
  wireTools(fields, first, editions);
  const showState = job => {
    root.querySelector('.verdict').replaceChildren(outcome(job));
    return !isFinished(job);
  };
  if (showState(first)) {
    const cancel = button('Cancel it', () => post(`${url}/cancel`));
    result.append(h('p', { className: 'card' }, 'The job is stored, and goes on if you leave this page. ', cancel));
  }
  mount(root, first.name);

  const job = isFinished(first) ? first : await watch(url, signal, showState);
  announce(`${job.name}: ${job.status ?? job.error}`);
  fillMenu(root.querySelector('.menu'), downloads(job));
  if (job.state === 'failed') {
    result.replaceChildren(failure(job));
    return undefined;
  }

  result.replaceChildren(h('p', { className: 'card rc-quiet' }, 'Preparing the calculations…'));
  wireChecks(result, job, editions);
  const follow = followMembers(result, fields, job, signal);
  follow(false);
  return follow;
}
