// One job: its progress, then its members. Another edition, a comparison and sizing are each a rerun of its input.
import { download, json, post, query, reportFormats, text } from './api.js';
import { announce, button, controls, fillMenu, fromTemplate, h, latest, option, pause, showFragment, typingPause, when } from './dom.js';
import { comparedWith, editions as listEditions, named, optionOf } from './editions.js';
import { editionsOf, isFinished, outcome, watch } from './progress.js';
import { retryCard } from './retry.js';
import { current, go, link, note, packDesign, restoreScroll } from './route.js';

const doing = { check: 'Checked', design: 'Sized', compare: 'Compared' };

/** The very rules that a job of one edition ran on; none where a later release has replaced them. */
const ownRules = (job, editions) => (job.kind === 'compare' ? undefined : editions.find(edition => edition.sha256 === job.editions[0].sha256));

// With no editions, the job keeps its own rules.
async function rerun(job, kind, editions, size, rate = job.rates && !size) {
  const names = editions.map(edition => edition.name).join();
  const url = `/api/v1/jobs/${job.id}/rerun${query({ kind, rate, editions: names, size: kind === 'compare' && String(size) })}`;

  // With this key, going back to an edition finds its job and adds none to the history. One that was cancelled is asked for anew.
  const key = ['page', job.rerunOf ?? job.id, kind, size, ...(rate ? ['rate'] : []), ...editions.map(edition => edition.sha256.slice(0, 16))];
  const send = (...after) => post(url, null, editions.length ? { headers: { 'Idempotency-Key': [...key, ...after].join(':') } } : {});
  let next = await send();
  while (next.failure === 'cancelled') {
    next = await send(next.id);
  }
  const { q, member, check, case: place } = current().parameters;
  go(`/jobs/${next.id}`, { q, member, check, case: place });
}

function downloads(job) {
  const ids = job.editions.map(edition => edition.id);
  const file = (label, route, parameters, ...words) =>
    [label, () => download(`/api/v1/jobs/${job.id}/${route}${query(parameters)}`, {}, [job.name, job.revision && `revision ${job.revision}`, ...words])];
  const sized = ids.flatMap(id => (job.kind === 'compare' ? ['json'] : ['json', 'xlsx', 'csv'])
    .map(format => file(`Sized design, ${id} (${format.toUpperCase()})`, 'sized', { format, edition: id }, 'sized', id)));
  const results = reportFormats.map(([label, parameters]) => file(label, 'result', parameters, job.rates ? 'rating' : job.kind, ...ids, parameters.detail));
  const input = ['The file as it was sent', () => download(`/api/v1/jobs/${job.id}/input`)];
  return job.state === 'done' ? [...results, ...(job.sizes ? sized : []), input] : [input];
}

function wireTools(fields, job, editions) {
  const compares = job.kind === 'compare';
  const own = ownRules(job, editions);
  if (!own) {
    fields.edition.append(option('', compares ? 'Compared' : `${editionsOf(job)}, as it was run`));
  }
  fields.edition.append(...editions.map(optionOf));
  const showOwn = () => { fields.edition.value = own?.name ?? ''; };
  showOwn();
  fields.edition.onchange = async () => {
    const chosen = named(editions, fields.edition.value);
    try {
      await (chosen && rerun(job, job.sizes ? 'design' : 'check', [chosen], job.sizes));
    } catch (error) {
      showOwn();
      throw error;
    }
  };
  fields.compare.hidden = compares;
  fields.compare.onclick = () => rerun(job, 'compare', comparedWith(editions, own), job.sizes);
  fields.size.hidden = job.sizes;
  fields.size.onclick = () => rerun(job, compares ? 'compare' : 'design', own ? [own] : [], true);
  fields.rate.hidden = job.sizes || job.rates;
  fields.rate.onclick = () => rerun(job, job.kind, own ? [own] : [], false, true);
  fields.show.querySelector('[value=flips]').hidden = !compares;
}

// An open check goes into the address. It offers its rule if the rule browser has the very rules that the job ran on.
function wireChecks(result, job, rules) {
  result.addEventListener('click', async event => {
    const check = event.target.closest('summary')?.closest('[data-check]');
    if (check) {
      result.querySelector('.marked')?.classList.remove('marked');
      note({ check: !check.open && check.dataset.check, case: !check.open && check.dataset.case });
    }
    const member = event.target.dataset.edit;
    if (member) {
      const design = await json(`/page/jobs/${job.id}/member${query({ member })}`);
      go('/member', { d: packDesign(design), size: event.target.dataset.size });
    }
  });
  result.addEventListener('toggle', ({ target }) => {
    if (target.dataset.check && rules && !target.querySelector('.to-rule')) {
      target.append(h('a', { className: 'to-rule', href: link('/rules', { set: rules.name, q: target.dataset.check }) }, 'See the rule'));
    }
  }, true);
}

// The check that the address names, or else the one that governs, which comes first.
function showCheck(result, id, place) {
  const namesakes = [...result.querySelectorAll('.calculation [data-check]')].filter(check => check.dataset.check === id);
  const asked = namesakes.find(check => check.dataset.case === place) ?? namesakes[0];
  const check = asked ?? result.querySelector('.rc-member:not(.rc-changes) details[data-check]');
  check?.closest('details')?.setAttribute('open', '');
  asked?.classList.add('marked');
  if (asked || check?.getBoundingClientRect().top > innerHeight * 0.8) {
    check.scrollIntoView({ block: 'start' });
  }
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
    const { q = '', show = '', check, case: place } = current().parameters;
    fields.q.value = q;
    fields.show.value = show;
    await load();
    if (moveFocus) {
      result.querySelector('[data-focus]')?.focus({ preventScroll: true });
    }
    restoreScroll();
    showCheck(result, check, place);
  };
}

export async function jobView({ id, mount, signal }) {
  const url = `/api/v1/jobs/${encodeURIComponent(id)}`;
  const [first, editions] = await Promise.all([json(url, { signal }), listEditions(signal)]);
  const root = fromTemplate('job-view');
  const [fields, result] = [controls(root), root.querySelector('.result')];
  root.querySelector('h1').textContent = first.name;
  root.querySelector('.about').append(`${first.rates ? 'Rated' : doing[first.kind]} under ${editionsOf(first)} · ${when(first.createdAt)}`);
  if (first.project) {
    const href = link(`/projects/${first.project}`, { revision: first.revision });
    root.querySelector('.about').append(' · ', h('a', { href }, `Revision ${first.revision} of its project`));
  }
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
    result.replaceChildren(await retryCard(job, signal));
    return undefined;
  }

  result.replaceChildren(h('p', { className: 'card rc-quiet' }, 'Preparing the calculations…'));
  wireChecks(result, job, ownRules(job, editions));
  const follow = followMembers(result, fields, job, signal);
  follow(false);
  return follow;
}
