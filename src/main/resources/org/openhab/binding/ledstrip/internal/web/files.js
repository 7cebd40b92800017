// Puts files into the user's folder.
// @ts-nocheck

import { ask, route } from './server.js';
import { t } from './texts.js';

const UPLOAD_PATIENCE_MILLIS = 120000;
const LOAD_PATIENCE_MILLIS = 5000;

export const listFiles = () => ask(route('files')).then((response) => response.json());

export const readFile = async (folder, name) => (await (await ask(route('source', { folder, name }))).json()).result;

/** Resolves to the file's id. Unless `replace` is set, the user is asked before a file is replaced. */
export async function saveFile(folder, name, body, replace = false) {
  try {
    const response = await ask(route('upload', { folder, name, replace }), {
      method: 'POST',
      headers: { 'Content-Type': 'application/octet-stream' },
      signal: AbortSignal.timeout(UPLOAD_PATIENCE_MILLIS),
      body,
    });
    return (await response.json()).result;
  } catch (refusal) {
    if (refusal.status === 409 && confirm(t('Replace “{0}”?', name))) {
      return saveFile(folder, name, body, true);
    }
    throw refusal;
  }
}

/** The server looks at its folder once a second. Resolves when the catalog's list has the id, or should have. */
export async function awaitListed(catalog, list, id) {
  const deadline = performance.now() + LOAD_PATIENCE_MILLIS;
  while (!catalog[list].some((entry) => entry.id === id) && performance.now() < deadline) {
    await new Promise((resume) => setTimeout(resume, 100));
  }
}
