// The first view: submit a file, a sample, or go to the form.
import { json, post, query, request } from './api.js';
import { button, controls, fromTemplate, h, option, warn } from './dom.js';
import { headingMapper } from './headings.js';
import { go, link } from './route.js';

// The form offers the single members, and the ETABS samples need their force tables.
const offered = /^(?!members\/|.*etabs\/).*\.(json|csv|xlsx)$/;

async function submit(kind, design, fields, limits, headings) {
  const forces = [...fields.forces.files];
  if ([design, ...forces].reduce((size, file) => size + file.size, 0) > limits.bodyMegabytes * 2 ** 20) {
    throw new Error(`The limit is ${limits.bodyMegabytes} MB for the files of one job.`);
  }

  warn();
  const body = new FormData();
  body.append('design', design);
  forces.forEach(table => body.append('forces', table));
  if (headings) {
    body.append('headings', headings);
  }
  const job = await post(`/api/v1/jobs${query({
    kind: kind === 'rate' ? 'check' : kind,
    rate: kind === 'rate',
    edition: kind !== 'compare' && fields.edition.value,
    allCases: fields.allCases.checked,
    strict: fields.strict.checked,
    combos: fields.combos.value,
    serviceCombos: fields.serviceCombos.value,
    loadCases: fields.loadCases.value,
  })}`, body);
  go(`/jobs/${job.id}`);
}

function acceptDrops(root, input, signal) {
  const zone = root.querySelector('.drop');
  const listen = (type, over, action) => addEventListener(type, event => {
    if (!event.target.matches?.('[name=forces]')) {
      event.preventDefault();
      zone.classList.toggle('over', over);
      action?.(event.dataTransfer.files);
    }
  }, { signal });
  listen('dragover', true);
  listen('dragleave', false);
  listen('drop', false, files => {
    if (files.length === 1) {
      input.files = files;
      input.form.querySelector('.primary').focus();
    } else {
      warn(new Error('Drop one design file. Force tables have a field of their own, below.'));
    }
  });
}

export async function startView({ mount, signal }) {
  const [editions, samples, types, limits] = await Promise.all(
    ['/api/v1/editions', '/api/v1/samples', '/page/types', '/api/v1/limits'].map(url => json(url, { signal })));
  const root = fromTemplate('start-view');
  const fields = controls(root);
  fields.edition.append(...editions.map(edition => option(edition.id)));
  const mapper = headingMapper(root.querySelector('.mapping'), fields.headings);
  let mappedName;
  root.querySelector('form').onsubmit = async event => {
    event.preventDefault();
    const [design] = fields.design.files;

    // What was typed for one schedule may be wrong for another.
    if (design.name !== mappedName) {
      mapper.forget();
    }
    mappedName = design.name;
    try {
      await submit(event.submitter?.value ?? 'check', design, fields, limits, mapper.file());
    } catch (error) {
      if (!error.faults?.some(fault => fault.heading)) {
        throw error;
      }
      const others = mapper.ask(error.faults).map(fault => [fault.cell ?? fault.line, fault.member, fault.field, fault.message].filter(Boolean).join(': '));
      warn(new Error(['Some headings of this schedule are not known. Say below what each one is.', ...others].join('\n')));
    }
  };

  const run = (name, kind) => async () =>
    submit(kind, new File([await (await request(`/api/v1/samples/${name}`)).blob()], name), fields, limits);
  const action = (name, kind, text) => button(text, run(name, kind), { 'aria-label': `${text} ${name}` });
  for (const name of samples.filter(sample => offered.test(sample))) {
    root.querySelector(/^(?!buildings).*\//.test(name) ? 'details .samples' : '.samples').append(
      h('li', {}, h('b', {}, name), action(name, 'check', 'Check'), action(name, 'design', 'Size'), action(name, 'compare', 'Compare')));
  }
  root.querySelector('.types')
    .append(...types.map(({ type, name, title }) => h('li', {}, h('a', { href: link('/member', { type }), title }, name))));
  acceptDrops(root, fields.design, signal);
  mount(root, 'Submit');
}
