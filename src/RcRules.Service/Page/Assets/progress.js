// What the job view and the lists all say of a job.
import { isPassing, json } from './api.js';
import { badge, h, pause, warn } from './dom.js';

export const isFinished = job => job.state === 'done' || job.state === 'failed';

export const editionsOf = job => job.editions.map(edition => `${edition.id} ${edition.version}`).join(', ');

export function outcome(job) {
  const { done, total } = job.progress;
  switch (job.state) {
    case 'done': return badge(job.status);
    case 'failed': return h('span', { className: 'rc-status' }, job.failure === 'cancelled' ? '– cancelled' : '! no result');
    case 'queued': return h('span', { className: 'rc-status' }, '… queued');
    default: return h(
      'span', {}, h('progress', { 'aria-label': 'Progress', ...(total && { max: total, value: done }) }), ` ${done} of ${total}`);
  }
}

/** Asks for a URL again and again, more slowly as time goes on, until the handler returns false. It rides out a restart. */
export async function watch(url, signal, handle) {
  let lost = false;
  for (let wait = 60; ; wait = Math.min(wait * 1.5, 1000)) {
    try {
      const answer = await json(url, { signal });
      if (lost) {
        lost = false;
        warn();
      }
      if (!handle(answer)) {
        return answer;
      }
    } catch (error) {
      if (!isPassing(error)) {
        throw error;
      }
      lost = true;
      warn(error);
    }
    await pause(wait, signal);
  }
}
