// What every page shares: refusals shown in place, and parts of a page that follow the plant live.
'use strict';

/** Shows why a request failed, at the top of its form or else of the page. */
function showRefusal(source, text) {
  document.querySelectorAll('.refusal').forEach((old) => old.remove());
  const notice = document.createElement('p');
  notice.className = 'notice bad refusal';
  notice.setAttribute('role', 'alert');
  notice.textContent = text;
  (source.closest('form') ?? document.querySelector('main')).prepend(notice);
  notice.scrollIntoView({block: 'nearest'});
}

document.addEventListener('htmx:configRequest', (event) => {
  event.detail.headers['X-CSRF-Token'] = document.querySelector('meta[name=csrf]').content;
});

document.addEventListener('htmx:responseError', ({detail: {elt, xhr}}) => {
  const isProblem = xhr.getResponseHeader('Content-Type')?.startsWith('application/problem+json');
  showRefusal(elt, isProblem ? JSON.parse(xhr.responseText).detail : `The server answered ${xhr.status}.`);
});

document.addEventListener('htmx:sendError', ({detail: {elt}}) => showRefusal(elt, 'GearTrace cannot be reached.'));

document.addEventListener('htmx:afterRequest', ({detail: {elt, successful}}) => {
  if (successful) (elt.closest('form') ?? document).querySelector('.refusal')?.remove();
});

// An element with an id and data-live="inspection alarm" is fetched again after any of those events.
// "minute" is an event of the page's own, twice a minute, for ages that grow while nothing happens.
(() => {
  const KINDS = ['inspection', 'control', 'alarm', 'station', 'quarantine'];
  // The server sends a heartbeat every 5 s. A pulled cable raises no error, so silence must count as one.
  const SILENCE_MS = 16000;
  const LEAST_PAUSE_MS = 1000;
  // An alarm skips that pause, unless the page was already fetched this often within it.
  const MOST_FETCHES = 4;

  const regions = () => [...document.querySelectorAll('[data-live][id]')];
  if (regions().length === 0) return;

  const banner = document.getElementById('offline');
  const stale = new Set(); // ids of regions
  let source = null;
  let heardAt = Date.now();
  let missed = false; // Whether events may have passed unheard.
  let busy = false;
  let urgent = false;
  let timer = null;
  let fetchedAt = []; // The last few, oldest first.

  function warn(text) {
    if (banner.hidden || text === null) banner.textContent = text;
    banner.hidden = text === null;
    document.body.classList.toggle('stale', text !== null);
  }

  function lost() {
    missed = true;
    const since = new Date(heardAt).toLocaleTimeString('en-GB', {timeZone: banner.dataset.zone || undefined});
    warn(`Connection lost at ${since}. This page is out of date. Trying again…`);
  }

  function mark(kind) {
    regions().filter((region) => !kind || region.dataset.live.split(' ').includes(kind)).forEach((region) => stale.add(region.id));
    urgent ||= kind === 'alarm' && stale.size > 0;
    refresh();
  }

  /** Replacing a region must not take away a click, or what someone is typing or has ticked. */
  function inUse(region) {
    return region.querySelector(':is(a, button):active, .htmx-request') !== null || [...region.querySelectorAll('input:not([type=hidden]), textarea, select')].some((field) =>
      field === document.activeElement ||
      (field.tagName === 'SELECT'
        ? field.selectedIndex > 0 && !field.selectedOptions[0].defaultSelected
        : field.checked !== field.defaultChecked || (!field.matches('[type=checkbox], [type=radio]') && field.value !== field.defaultValue)));
  }

  function replace(region, fresh) {
    if (region.isEqualNode(fresh)) return;
    const focused = region.contains(document.activeElement) ? document.activeElement : null;
    const opened = [...region.querySelectorAll('details')].map((details) => details.open);
    region.replaceWith(fresh);
    fresh.querySelectorAll('details').forEach((details, i) => (details.open = opened[i] ?? details.open));
    htmx.process(fresh);
    if (focused) {
      [...fresh.querySelectorAll(focused.tagName)].find((twin) => twin.cloneNode().isEqualNode(focused.cloneNode()))?.focus({preventScroll: true});
    }
    fresh.dispatchEvent(new CustomEvent('live:replaced', {bubbles: true}));
  }

  async function refresh() {
    const due = () => regions().filter((region) => stale.has(region.id) && !inUse(region));
    const ids = due().map((region) => region.id);
    if (busy || ids.length === 0) return;
    const pause = (fetchedAt.at(urgent ? -MOST_FETCHES : -1) ?? -Infinity) + LEAST_PAUSE_MS - performance.now();
    clearTimeout(timer);
    if (pause > 0) {
      timer = setTimeout(refresh, pause);
      return;
    }
    busy = true;
    urgent = false;
    ids.forEach((id) => stale.delete(id));
    try {
      const response = await fetch(location.href, {headers: {'X-Live-Refresh': '1'}, signal: AbortSignal.timeout(SILENCE_MS)});
      if (response.status === 401) return location.reload();
      if (!response.ok) throw new Error(response.statusText);
      const page = new DOMParser().parseFromString(await response.text(), 'text/html');
      for (const id of ids) {
        const [region, fresh] = [document.getElementById(id), page.getElementById(id)];
        if (region && inUse(region)) stale.add(id);
        else if (region && fresh) replace(region, fresh);
      }
      if (!missed) warn(null);
    } catch {
      ids.forEach((id) => stale.add(id));
      warn('GearTrace does not answer. This page is out of date. Trying again…');
    } finally {
      fetchedAt = [...fetchedAt, performance.now()].slice(-MOST_FETCHES);
      busy = false;
      refresh();
    }
  }

  function connect() {
    source?.close();
    source = new EventSource(`/events?since=${banner.dataset.drawn}`);
    source.addEventListener('heartbeat', () => {
      heardAt = Date.now();
      document.body.dataset.connected = '';
      if (missed) mark();
      missed = false;
    });
    KINDS.forEach((kind) => source.addEventListener(kind, () => mark(kind)));
    source.addEventListener('error', () => {
      source.close();
      lost();
      mark(); // Finds out whether the log-in has ended.
    });
  }

  function disconnect() {
    missed ||= source !== null;
    source?.close();
    source = null;
  }

  // A browser allows six connections to a server, so tabs in the background give theirs up.
  function follow() {
    heardAt = Date.now();
    if (document.hidden) disconnect();
    else connect();
  }

  document.addEventListener('visibilitychange', follow);
  window.addEventListener('pagehide', disconnect);
  window.addEventListener('pageshow', follow);
  setInterval(() => {
    if (source === null) return;
    if (Date.now() - heardAt > SILENCE_MS) lost();
    if (missed) connect();
    refresh();
  }, 3000);
  setInterval(() => source && mark('minute'), 30000);
})();
