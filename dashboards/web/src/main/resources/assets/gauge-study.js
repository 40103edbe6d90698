// Puts a chosen file's text into the table, where it can be checked before it is sent.
document.addEventListener("change", async ({ target }) => {
  if (target.id !== "table-file" || !target.files.length) return;
  const bytes = new Uint8Array(await target.files[0].arrayBuffer());
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  target.form.elements.table.value = new TextDecoder(encoding).decode(bytes);
});
