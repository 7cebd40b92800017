// Reads and writes the files in the user's folder.

import { ask, route } from './server.js';
import { t } from './texts.js';

const TRANSFER_PATIENCE_MILLIS = 300000;
const TURN_MILLIS = 500;
const LOAD_PATIENCE_MILLIS = 5000;

/** @type {() => Promise<FileJson[]>} */
export const listFiles = async () => (await (await ask(route('files'))).json()).files;

/** @type {(folder: string, name: string) => Promise<string>} */
export const readFile = async (folder, name) => (await (await ask(route('source', { folder, name }))).json()).result;

/** @type {(address: string, body: Blob | string, type?: string) => Promise<string>} */
export async function upload(address, body, type = 'application/octet-stream') {
  const signal = AbortSignal.timeout(TRANSFER_PATIENCE_MILLIS);
  for (;;) {
    try {
      const response = await ask(address, { method: 'POST', headers: { 'Content-Type': type }, signal, body });
      return (await response.json()).result;
    } catch (refusal) {
      // Of many files that were dropped together, the later ones must wait their turn.
      if (refusal.status !== 429) {
        throw refusal;
      }
      await new Promise((resume) => setTimeout(resume, TURN_MILLIS));
    }
  }
}

/**
 * Resolves to the file's id. Unless `replace` is set, the user is asked before a file or a built-in is replaced.
 * @type {(folder: string, name: string, body: Blob | string, replace?: boolean) => Promise<string>}
 */
export async function saveFile(folder, name, body, replace = false) {
  try {
    return await upload(route('upload', { folder, name, replace }), body);
  } catch (refusal) {
    if (refusal.status === 409 && confirm(`${refusal.message}\n\n${t('page.files.replace', name)}`)) {
      return saveFile(folder, name, body, true);
    }
    throw refusal;
  }
}

/**
 * A plain link would not bring the user's sign-in.
 * @type {(address: string, name: string) => Promise<void>}
 */
export async function download(address, name) {
  const response = await ask(address, { signal: AbortSignal.timeout(TRANSFER_PATIENCE_MILLIS) });
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), TRANSFER_PATIENCE_MILLIS);
}

/**
 * The server looks at its folder once a second. Resolves when the catalog's list has the id, or should have.
 * @type {(catalog: Shared['catalog'], list: 'effects' | 'palettes', id: string) => Promise<void>}
 */
export async function awaitListed(catalog, list, id) {
  const deadline = performance.now() + LOAD_PATIENCE_MILLIS;
  while (!catalog[list].some((entry) => entry.id === id) && performance.now() < deadline) {
    await new Promise((resume) => setTimeout(resume, 100));
  }
}
