// A chosen file goes into the text field beside it, where it can be looked at before it is sent.
'use strict';

document.addEventListener('change', async ({target}) => {
  if (!target.dataset.into || target.files.length === 0) return;
  const bytes = new Uint8Array(await target.files[0].arrayBuffer());
  // Spreadsheets save UTF-16 with its mark, UTF-8, or the Western code page.
  const decode = (encoding) => new TextDecoder(encoding, {fatal: true}).decode(bytes);
  let text;
  try {
    text = decode(bytes[0] === 0xff ? 'utf-16le' : 'utf-8');
  } catch {
    text = decode('windows-1252');
  }
  document.getElementById(target.dataset.into).value = text;
});
