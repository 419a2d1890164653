// A job that gave no result. Its files are kept, so a wrong choice of rows from its force tables is mended here.
import { json, post } from './api.js';
import { h, onSubmit, option, table } from './dom.js';
import { go } from './route.js';

const uses = { '': 'not used', combos: 'factored combination', serviceCombos: 'service combination' };
const loadKinds = ['dead', 'live', 'roof-live', 'snow', 'wind', 'seismic'];

function caseRow({ name, isLoadCase }, index) {
  const choices = isLoadCase
    ? [option('', uses['']), loadKinds.map(kind => option(kind, `${kind} load on footings`))]
    : Object.entries(uses).map(([value, text]) => option(value, text));
  return [name, h('select', { name: `case${index}`, 'aria-label': `Use of ${name}` }, choices.flat())];
}

// Each parameter is sent even if it is empty, so that none is taken over from the job. In a pattern, ? stands for a comma.
function choiceOf(cases, values) {
  const chosen = { combos: [], serviceCombos: [], loadCases: [] };
  cases.forEach(({ name, isLoadCase }, index) => {
    const [use, pattern] = [values[`case${index}`], name.replace(/[,=*]/g, '?')];
    if (use) {
      chosen[isLoadCase ? 'loadCases' : use].push(isLoadCase ? `${pattern}=${use}` : pattern);
    }
  });
  return Object.values(chosen).flat().length ? chosen : {};
}

export async function retryCard(job, signal) {
  const cases = job.failure === 'input' ? await json(`/page/jobs/${job.id}/cases`, { signal }) : [];
  const form = h('form', { className: 'card retry' },
    h('p', { className: 'error' }, job.error),
    cases.length > 0 && [h('p', {}, 'The force tables have these cases. Choose those to use:'), table(['Case', 'Use'], cases.map(caseRow))],
    h('button', {}, job.project ? 'Run it again, as the next revision' : 'Run it again'));
  onSubmit(form, async values => {
    const parameters = new URLSearchParams({ ...choiceOf(cases, values), ...(job.project && { project: job.project }) });
    const next = await post(`/api/v1/jobs/${job.id}/rerun?${parameters}`);
    go(next.project ? `/projects/${next.project}` : `/jobs/${next.id}`);
  });
  return form;
}
