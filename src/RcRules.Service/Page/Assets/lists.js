// The lists of jobs and of projects, which are searched alike and keep themselves up to date.
import { json, post, query, request } from './api.js';
import { badge, button, controls, fromTemplate, h, latest, onSubmit, pause, typingPause, when } from './dom.js';
import { editionsOf, isFinished, outcome, watch } from './progress.js';
import { current, go, link, note } from './route.js';

const verdicts = ['pass', 'incomplete', 'fail'];

// Cells are changed in place, and only when they differ, so that the keyboard's focus survives each refresh.
function update(body, items, cellsOf) {
  const rows = new Map([...body.rows].map(row => [row.dataset.id, row]));
  rows.forEach((row, id) => items.some(item => item.id === id) || row.remove());
  items.forEach((item, index) => {
    const row = rows.get(item.id) ?? body.insertBefore(h('tr', { 'data-id': item.id }), body.rows[index] ?? null);
    cellsOf(item).forEach((content, column) => {
      const cell = column ? h('td', {}, content) : h('th', { scope: 'row' }, content);
      if (!row.cells[column]) {
        row.append(cell);
      } else if (!row.cells[column].isEqualNode(cell)) {
        row.cells[column].replaceWith(cell);
      }
    });
  });
}

/** Fills a view's table from the route of its name, and follows its filters. Gives the function that reads the address again. */
function follow(root, name, signal, parametersOf, cellsOf) {
  const [filters, next] = [controls(root.querySelector('.filters')), latest(signal)];
  const [newest, none, older] = [h('a', {}, 'Newest'), h('span'), h('a', {}, 'Older')];
  root.querySelector('.pager').append(newest, none, older);
  const load = async (wait = 0) => {
    const [mine, { before, ...chosen }] = [next(), current().parameters];
    const show = page => {
      update(root.querySelector('tbody'), page[name], cellsOf);
      Object.assign(newest, { hidden: !before, href: link(`/${name}`, chosen) });
      Object.assign(older, { hidden: !page.next, href: link(`/${name}`, { ...chosen, before: page.next }) });
      none.textContent = page[name].length ? '' : `There are no ${name} ${Object.keys(chosen).length ? 'that match' : 'yet'}.`;
      return true;
    };
    await pause(wait, mine);
    const url = `/api/v1/${name}${query({ ...parametersOf(chosen), before })}`;
    show(await json(url, { signal: mine }));
    watch(url, mine, show);
  };
  root.querySelector('.filters').oninput = ({ target }) => {
    note({ [target.name]: target.value, before: null });
    return load(typingPause);
  };
  return () => {
    Object.values(filters).forEach(filter => { filter.value = current().parameters[filter.name] ?? ''; });
    return load();
  };
}

function jobAction(job) {
  const url = `/api/v1/jobs/${job.id}`;
  const lost = job.project ? `input, its result and the comments on revision ${job.revision}` : 'input and result';
  const remove = () => confirm(`Delete “${job.name}”, with its ${lost}?`) && request(url, { method: 'DELETE' });
  const [text, act] = isFinished(job) ? ['Delete', remove] : ['Cancel', () => post(`${url}/cancel`)];
  return button(text, act, { 'aria-label': `${text} ${job.name}` });
}

const jobCells = job => [
  h('a', { href: link(`/jobs/${job.id}`) }, job.name),
  outcome(job),
  job.project ? h('a', { href: link(`/projects/${job.project}`, { revision: job.revision }) }, `revision ${job.revision}`) : job.kind,
  editionsOf(job),
  when(job.createdAt),
  jobAction(job),
];

// A day is the reader's own, from midnight to midnight.
function jobParameters({ q, show, state, day }) {
  const midnight = days => {
    const time = new Date(`${day}T00:00`);
    time.setDate(time.getDate() + days);
    return time.toJSON();
  };
  return { q, ...(verdicts.includes(show) ? { status: show } : { state: show ?? state }), from: midnight(0), until: midnight(1) };
}

export async function jobsView({ mount, signal }) {
  const root = fromTemplate('jobs-view');
  const load = follow(root, 'jobs', signal, jobParameters, jobCells);
  await load();
  mount(root, 'Jobs');
  return load;
}

const projectCells = project => [
  h('a', { href: link(`/projects/${project.id}`) }, project.name),
  project.status ? badge(project.status) : '',
  String(project.revisions.at(-1)?.revision ?? 'none yet'),
  when(project.updatedAt),
];

export async function projectsView({ mount, signal }) {
  const root = fromTemplate('projects-view');
  onSubmit(root.querySelector('form'), async ({ name }) => {
    const project = await post('/api/v1/projects', JSON.stringify({ name }));
    go('/', { project: project.id });
  });
  const load = follow(root, 'projects', signal, ({ q, show }) => ({ q, status: show }), projectCells);
  await load();
  mount(root, 'Projects');
  return load;
}
