// The list of inspections: upload by drag and drop, and actions on ticked rows.
'use strict';

(() => {
  const drop = document.getElementById('drop');
  if (!drop) return;
  const picker = document.getElementById('files');
  const log = document.getElementById('uploads');
  // Base64 adds a third, and the server takes requests of 20 MB.
  const MOST_BYTES = 14 * 1024 * 1024;
  const MOST_RECEIPTS = 5;
  let queue = Promise.resolve();

  function tell(tone, ...content) {
    const line = Object.assign(document.createElement('li'), {className: `notice ${tone}`});
    line.append(...content);
    log.append(line);
    // Refusals all stay; receipts make room, as the list below shows them anyway.
    [...log.querySelectorAll('.good')].slice(0, -MOST_RECEIPTS).forEach((old) => old.remove());
    return line;
  }

  const link = (textContent, href) => Object.assign(document.createElement('a'), {textContent, href});

  const encode = (file) => new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({name: file.name, content: file.size === 0 ? '' : reader.result.slice(reader.result.lastIndexOf(',') + 1)});
    reader.onerror = () => reject(new Error('it cannot be opened; of a folder, drop the files inside'));
    reader.readAsDataURL(file);
  });

  async function send(files) {
    if (files.reduce((sum, file) => sum + file.size, 0) > MOST_BYTES) throw new Error('over 14 MB is too large for a page; use geartrace import');
    const response = await fetch('/api/v1/inspections/batch', {
      method: 'POST',
      headers: {'Content-Type': 'application/json', 'X-CSRF-Token': document.querySelector('meta[name=csrf]').content},
      body: JSON.stringify({files: await Promise.all(files.map(encode))}),
    });
    const answer = await response.json();
    if (!response.ok) throw new Error(answer.detail);
    for (const {files: names, receipt, refusal} of answer.items) {
      const name = names.join(' and ');
      if (!receipt) {
        tell('bad', `${name} cannot be read: ${refusal}. `, link('See the quarantine', '/quarantine'));
        continue;
      }
      const what = receipt.inspections === 1 ? receipt.part : `${receipt.inspections} inspections`;
      tell('good', `${name}: ${what} ${receipt.duplicate ? 'already in the archive' : 'received'}. `,
        link('Open the report', `/inspections/${encodeURIComponent(receipt.id)}`));
    }
  }

  /** Files whose names differ only in their endings travel together; the server knows which of them form a pair. */
  function upload(files) {
    const groups = new Map();
    for (const file of files) {
      const stem = file.name.toLowerCase().replace(/(_(hdr|chr|fet))?\.[^.]*$/, '');
      groups.set(stem, [...(groups.get(stem) ?? []), file]);
    }
    const progress = tell('', 'Sending…');
    [...groups.values()].forEach((group, i) => {
      queue = queue.then(() => {
        progress.textContent = `Sending ${i + 1} of ${groups.size}…`;
        return send(group);
      }).catch((error) => tell('bad', `${group.map((file) => file.name).join(' and ')} was not sent: ${error.message}.`));
    });
    queue = queue.then(() => progress.remove());
  }

  document.getElementById('choose').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    upload([...picker.files]);
    picker.value = '';
  });
  for (const kind of ['dragover', 'dragleave', 'drop']) {
    document.addEventListener(kind, (event) => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      drop.classList.toggle('over', kind === 'dragover');
      if (kind === 'drop') upload([...event.dataTransfer.files]);
    });
  }
})();

function followTicks() {
  const overlay = document.getElementById('overlay');
  if (!overlay) return;
  const ids = [...document.querySelectorAll('#inspections [name=id]:checked')].map((box) => box.value);
  overlay.disabled = ids.length < 2 || ids.length > Number(overlay.dataset.most);
  document.getElementById('paused').hidden = ids.length === 0;
  document.getElementById('exported').textContent = ids.length === 0 ? 'all' : `${ids.length} ticked`;
  for (const link of document.querySelectorAll('[data-export]')) {
    const address = new URL(link.href);
    address.searchParams.delete('id');
    ids.forEach((id) => address.searchParams.append('id', id));
    link.href = address;
  }
}

document.addEventListener('change', followTicks);
document.addEventListener('live:replaced', followTicks);
window.addEventListener('pageshow', followTicks);
