// Requests to the service, with the API key where it asks for one.
import { h } from './dom.js';

const keyName = 'rcrules-key';
let askingForKey;

/** An answer of RFC 9457. Its faults name the member and field of bad input. */
export class Problem extends Error {
  constructor(status, body) {
    super(body?.detail ?? `The server answered ${status}.`);
    this.status = status;
    this.faults = body?.errors ?? [];
  }
}

/** A query string of the parameters that have a value. */
export function query(parameters) {
  const text = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value)).toString();
  return text && `?${text}`;
}

function askForKey(wasRefused) {
  askingForKey ??= new Promise((resolve, reject) => {
    const dialog = document.getElementById('key-dialog');
    const input = dialog.querySelector('input');
    input.value = '';
    dialog.querySelector('.error').textContent = wasRefused ? '✕ The server does not know that key.' : '';
    dialog.addEventListener('close', () => {
      askingForKey = undefined;
      sessionStorage.setItem(keyName, input.validity.valid ? input.value : '');
      return input.validity.valid ? resolve() : reject(new Error('This server needs an API key. Reload the page to give one.'));
    }, { once: true });
    dialog.showModal();
  });
  return askingForKey;
}

export async function request(url, options = {}) {
  const key = options.key ?? sessionStorage.getItem(keyName);
  const response = await fetch(url, { ...options, headers: { ...options.headers, ...(key && { 'X-Api-Key': key }) } }).catch(error => {
    throw error.name === 'AbortError' ? error : new Problem(0, { detail: 'The server cannot be reached.' });
  });
  if (response.status === 401 && !options.key) {
    if (key === sessionStorage.getItem(keyName)) {
      await askForKey(Boolean(key));
    }
    return request(url, options);
  }
  if (!response.ok) {
    throw new Problem(response.status, await response.json().catch(() => null));
  }
  return response;
}

export const json = async (url, options) => (await request(url, options)).json();

export const text = async (url, options) => (await request(url, options)).text();

export const post = (url, body, options) => json(url, { method: 'POST', body, ...options });

/** Whether asking again later may succeed. */
export const isPassing = error => [0, 429, 503].includes(error.status);

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Saves an answer as a file, under a name made of some words or else the server's. A plain link could not carry the key. */
export async function download(url, options, words) {
  const response = await request(url, options);
  const name = /filename\*=UTF-8''([^;]+)/.exec(response.headers.get('Content-Disposition'))?.[1];
  const given = name ? decodeURIComponent(name) : 'result.json';
  const stem = words?.filter(Boolean).map(word => String(word).slice(0, 80)).join(' ').match(/[\p{L}\p{N}]+/gu)?.join('-');
  save(await response.blob(), stem ? stem + given.slice(given.lastIndexOf('.')) : given);
}

export const reportFormats = [
  ['Calculations, summary (HTML)', { format: 'html', detail: 'summary' }],
  ['Calculations, full (HTML)', { format: 'html', detail: 'full' }],
  ['Calculations, brief (HTML)', { format: 'html', detail: 'brief' }],
  ['Results (XLSX)', { format: 'xlsx' }],
  ['Results (CSV)', { format: 'csv' }],
  ['Results (JSON)', { format: 'json' }],
  ['Results (text)', { format: 'text' }],
];
