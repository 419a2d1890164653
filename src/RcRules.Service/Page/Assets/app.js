// Shows the view that the address names. A view is given a signal that aborts when it is left, and may return a
// function that follows changes of its parameters.
import { warn } from './dom.js';
import { current, restoreScroll } from './route.js';
import { jobView } from './job.js';
import { jobsView, projectsView } from './lists.js';
import { memberView } from './member.js';
import { projectView } from './project.js';
import { rulesView } from './rules.js';
import { startView } from './start.js';

const main = document.querySelector('main');
let shown;

function viewOf({ section, id }) {
  switch (section) {
    case 'jobs': return id ? jobView : jobsView;
    case 'projects': return id ? projectView : projectsView;
    case 'member': return memberView;
    case 'rules': return rulesView;
    default: return startView;
  }
}

async function show() {
  const route = current();
  warn();
  if (shown?.path === route.path && shown.follow) {
    await shown.follow();
    return;
  }

  shown?.leaving.abort();
  document.querySelector('.question')?.close();
  const view = { path: route.path, leaving: new AbortController() };
  const mount = (root, title) => {
    view.leaving.signal.throwIfAborted();
    const focused = main.contains(document.activeElement) && document.activeElement.name;
    main.replaceChildren(root);
    scrollTo(0, 0);
    document.title = `${title} · RcRules`;
    ((focused && root.querySelector(`select[name="${CSS.escape(focused)}"]`)) || main).focus({ preventScroll: true });
  };
  shown = view;
  for (const item of document.querySelectorAll('[data-section]')) {
    item.ariaCurrent = item.dataset.section === route.section ? 'page' : null;
  }
  try {
    view.follow = await viewOf(route)({ ...route, mount, signal: view.leaving.signal });
    if (shown === view && history.state?.scroll) {
      restoreScroll();
    }
  } catch (error) {
    if (shown === view && error.name !== 'AbortError') {
      main.replaceChildren();
      throw error;
    }
  }
}

// Every action is asynchronous, so this is where its failure reaches the user.
addEventListener('unhandledrejection', event => {
  event.preventDefault();
  if (event.reason?.name !== 'AbortError') {
    warn(event.reason);
  }
});

function closeMenus(except) {
  document.querySelectorAll('.menu[open]').forEach(menu => { menu.open = menu.contains(except); });
}

addEventListener('click', event => closeMenus(event.target));
addEventListener('keydown', event => event.key === 'Escape' && closeMenus(null));
document.getElementById('skip').onclick = () => main.focus();
addEventListener('hashchange', show);
show();
