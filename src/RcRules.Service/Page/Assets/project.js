// A project: its revisions, and for one of them the comments, what changed, and the history.
import { download, json, query, request } from './api.js';
import { changesPanel } from './changes.js';
import { commentsPanel, reviewerName } from './comments.js';
import { ask, controls, fillMenu, fromTemplate, h, table, when } from './dom.js';
import { editionsOf, isFinished, outcome, watch } from './progress.js';
import { go, link, reload } from './route.js';

const exports = [['Letter (DOCX)', 'docx'], ['Letter (HTML)', 'html'], ['Comments (XLSX)', 'xlsx'], ['Comments (JSON)', 'json']];

async function historyPanel({ projectUrl, signal }) {
  const lines = await json(`${projectUrl}/history`, { signal });
  const rows = lines.toReversed().map(line => [
    when(line.at), line.revision, line.comment ? `Comment ${line.comment} ${line.action}` : `Revision ${line.action}`, line.members, line.name, line.text]);
  return h('div', { className: 'card' }, table(['When', 'Revision', 'What', 'Members', 'Who', 'Text'], rows));
}

const panels = { comments: ['Comments', commentsPanel], changes: ['What changed', changesPanel], history: ['History', historyPanel] };

function wireTools(fields, project, projectUrl) {
  const next = (project.revisions.at(-1)?.revision ?? 0) + 1;
  Object.assign(fields.next, { textContent: `Submit revision ${next}`, onclick: () => go('/', { project: project.id }) });
  fields.rename.onclick = () => ask('Rename the project', [{ name: 'name', label: 'Name', value: project.name, required: true }], async values => {
    await request(projectUrl, { method: 'PATCH', body: JSON.stringify(values) });
    reload();
  });
  fields.remove.onclick = async () => {
    if (confirm(`Delete “${project.name}”, with its comments and history? Its jobs stay.`)) {
      await request(projectUrl, { method: 'DELETE' });
      go('/projects');
    }
  };
}

const withoutResult = job => h('div', { className: 'card' },
  h('p', { className: 'error' }, job.error),
  h('p', {}, 'This revision has no result, so comments pass it by. ', h('a', { href: link(`/jobs/${job.id}`) }, 'Open its job'), ' to run it again.'));

export async function projectView({ id, parameters, mount, signal }) {
  const projectUrl = `/api/v1/projects/${encodeURIComponent(id)}`;
  const project = await json(projectUrl, { signal });
  const root = fromTemplate('project-view');
  const part = selector => root.querySelector(selector);
  part('h1').textContent = project.name;
  wireTools(controls(root), project, projectUrl);
  const job = project.revisions.find(each => String(each.revision) === parameters.revision) ?? project.revisions.at(-1);
  if (!job) {
    part('.result').append(h('p', { className: 'card' }, 'Nothing has been submitted yet.'));
    mount(root, project.name);
    return;
  }

  const tab = Object.hasOwn(panels, parameters.tab) ? parameters.tab : 'comments';
  const to = (changes, isCurrent, ...content) =>
    h('a', { href: link(`/projects/${id}`, { revision: job.revision, tab, ...changes }), ariaCurrent: isCurrent ? 'page' : null }, content);
  part('.about').textContent = `Revision ${job.revision}: ${job.name}, under ${editionsOf(job)} · ${when(job.createdAt)}`;
  part('.verdict').append(outcome(job));
  part('.revisions').append(...project.revisions.map(each => to({ revision: each.revision }, each === job, `Revision ${each.revision} `, outcome(each))));
  part('.tabs').append(
    ...Object.entries(panels).map(([name, [title]]) => to({ tab: name }, name === tab, title)),
    h('a', { href: link(`/jobs/${job.id}`) }, 'Calculations'));
  part('.result').append(h('p', { className: 'card rc-quiet' }, isFinished(job) ? 'Preparing the review…' : 'The revision is being checked…'));
  mount(root, project.name);

  const awaited = project.revisions.find(each => each.revision <= job.revision && !isFinished(each));
  if (awaited) {
    await watch(`/api/v1/jobs/${awaited.id}`, signal, state => !isFinished(state));
    reload();
    return;
  }

  const url = `${projectUrl}/revisions/${job.revision}`;
  const done = project.revisions.filter(each => each.state === 'done');
  part('.menu').hidden = job.state !== 'done';
  fillMenu(part('.menu'), exports.map(([label, format]) => [label, () =>
    download(`${url}/comments${query({ format, reviewer: reviewerName() })}`, {}, [project.name, 'comments on revision', job.revision])]));
  part('.result').replaceChildren(job.state === 'done' || tab === 'history'
    ? await panels[tab][1]({ projectUrl, url, job, isFirst: job === done[0], isLast: job === done.at(-1), signal })
    : withoutResult(job));
}
