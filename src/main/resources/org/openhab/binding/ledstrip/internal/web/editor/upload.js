// Takes WLED's files, maps, formulas and pictures, and tells from each where it belongs.

import { card } from '../controls.js';
import { h } from '../dom.js';
import { saveFile } from '../files.js';
import { t } from '../texts.js';

const MOST_BYTES = 8 * 2 ** 20;
const MOST_BINARY_BYTES = 48 * 2 ** 20;
/** The first that fits the file's name or text counts. */
/** @type {{folder: string, name?: RegExp, text?: RegExp, saved?: (id: string) => string}[]} */
const KINDS = [
  { folder: 'images', name: /\.(png|gif|jpe?g)$/i, saved: (id) => t('page.upload.picture-under-display', id) },
  { folder: 'shows', name: /\.fseq$/i, saved: (id) => t('page.upload.show-under-more', id) },
  {
    folder: 'maps',
    name: /\.xmodel$/i,
    saved: (id) => t('page.upload.map-enter-strip', id),
  },
  { folder: 'effects', name: /\.fx(\.txt)?$/i, saved: (id) => t('page.upload.effect', id) },
  { folder: 'wled', text: /["'](seg|playlist|ledstripPresets)["']\s*:/ },
  { folder: 'palettes', text: /["'](palette|colou?rs)["']\s*:/i, saved: (id) => t('page.upload.palette', id) },
  {
    folder: 'maps',
    text: /["']map["']\s*:|\[\s*\[|^\s*\[[-\d\s,]+\]\s*$/,
    saved: (id) => t('page.upload.map-enter-strip', id),
  },
];

export class Upload {
  #act;
  #results = h('ul.entries.uploads', { 'aria-live': 'polite' });
  #picker = h('input', { type: 'file', name: 'files', multiple: true });
  #replace = h('input', { type: 'checkbox' });

  /**
   * @param {Context} context
   * @param {() => void} onDone
   */
  constructor({ act }, onDone) {
    this.#picker.onchange = () => this.#takeAll([...(this.#picker.files ?? [])]).then(onDone);
    this.#act = act;
    this.element = card(
      '',
      h(
        'label.drop',
        h('b', t('page.upload.choose-files-drop')),
        h('span.hint', t('page.upload.presets-from-here')),
        this.#picker,
      ),
      h('label.check', this.#replace, t('page.upload.imported-presets-may')),
      this.#results,
    );
  }

  /** @param {File[]} files */
  async #takeAll(files) {
    this.#picker.value = '';
    this.#results.replaceChildren();
    for (const file of files) {
      const result = h('p.hint', t('page.upload.sending'));
      this.#results.append(h('li', h('b', file.name), result));
      result.textContent = await this.#take(file).catch(({ message }) => {
        result.className = 'answer fault';
        return message;
      });
      result.scrollIntoView({ block: 'nearest' });
    }
  }

  /** @param {File} file */
  async #take(file) {
    const isBinary = KINDS.some(({ folder, name }) => ['images', 'shows'].includes(folder) && name?.test(file.name));
    if (isBinary && file.size > MOST_BINARY_BYTES) {
      throw new Error(t('page.upload.larger-than-limit'));
    }
    if (!isBinary && file.size > MOST_BYTES) {
      throw new Error(t('page.upload.larger-than-limit-mb'));
    }
    // Without its zeros and its mark, UTF-16 reads well enough to tell the kind.
    const content = isBinary ? '' : (await file.text()).replaceAll('\0', '').replaceAll('\ufffd', '');
    const kind = KINDS.find(({ name, text }) => name?.test(file.name) ?? text?.test(content));
    if (!kind) {
      throw new Error(t('page.upload.none-kinds-file'));
    }
    const id = await saveFile(kind.folder, file.name, file);
    return kind.saved?.(id) ?? this.#act('importPresets', `wled/${file.name}`, this.#replace.checked);
  }
}
