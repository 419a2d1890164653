// The address after the # holds all that a view shows, so that any view can be shared as a link.
import { query } from './api.js';

export function current() {
  const [path, search = ''] = location.hash.slice(1).split('?');
  const [, section = '', id] = path.split('/');
  return { path, section, id, parameters: Object.fromEntries(new URLSearchParams(search)) };
}

export const link = (path, parameters = {}) => `#${path}${query(parameters)}`;

export function go(path, parameters) {
  location.hash = link(path, parameters);
}

// The address changes a moment before the page hears of it. A view that wrote to it in between would undo the user's move.
let heard = location.hash;
addEventListener('hashchange', () => { heard = location.hash; });

/** Changes some parameters of the address, with no new entry in the history. */
export function note(changes) {
  if (location.hash !== heard) {
    return;
  }
  const { path, parameters } = current();
  history.replaceState(history.state, '', link(path, { ...parameters, ...changes }));
  heard = location.hash;
}

/** Shows the view afresh. */
export const reload = () => dispatchEvent(new HashChangeEvent('hashchange'));

/** Keeps something with this entry of the history, for when the user comes back to it. */
export const remember = values => history.replaceState({ ...history.state, ...values }, '');

// A view is drawn too late for the browser to find its place in it.
addEventListener('click', event => event.target.closest('a') && remember({ scroll: scrollY }), true);

export const restoreScroll = () => scrollTo(0, history.state?.scroll ?? 0);

// A design travels in the address as base64url of its JSON.
export function packDesign(design) {
  const bytes = new TextEncoder().encode(JSON.stringify(design));
  return btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function unpackDesign(packed) {
  try {
    const bytes = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), letter => letter.charCodeAt(0));
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new Error('This link is damaged; it may have been cut short.');
  }
}
