// The user's files with what uses each, to rename, download and delete, and the upload of more.

import { card, entry, iconButton } from '../controls.js';
import { h, whenChanged } from '../dom.js';
import { download, listFiles } from '../files.js';
import { route } from '../server.js';
import { t } from '../texts.js';
import { Upload } from './upload.js';

/** @type {Record<string, string>} */
const TITLES = {
  effects: t('page.file-list.effects'),
  palettes: t('page.file-list.palettes'),
  maps: t('page.file-list.maps'),
  images: t('page.file-list.pictures'),
  shows: t('page.file-list.shows'),
  wled: t('page.file-list.presets-import'),
};

/** @param {FileJson} file */
const usersOf = ({ uses }) =>
  uses.map(({ light, preset }) => (preset ? t('page.file-list.preset', preset, light) : light)).join(', ');

export class FileList {
  #context;
  #cards = h('div.stack.files');
  #follow = whenChanged((/** @type {number} */ _edition) => this.#attempt(async () => {}));
  /** @type {Promise<FileJson[]> | null} */
  #latest = null;

  /** @param {Context} context */
  constructor(context) {
    this.#context = context;
    this.element = h('div.stack', new Upload(context, () => this.#attempt(async () => {})).element, this.#cards);
  }

  /**
   * Lists the files anew afterwards.
   * @param {() => Promise<unknown>} work
   */
  async #attempt(work) {
    try {
      await work();
      const request = (this.#latest = listFiles());
      const files = await request;
      if (request === this.#latest) {
        this.#list(files);
      }
    } catch (refusal) {
      this.#context.remote.complain(refusal);
    }
  }

  /** @param {FileJson[]} files */
  #list(files) {
    this.#cards.replaceChildren(
      ...[...new Set(files.map(({ folder }) => folder))].map((folder) =>
        card(
          TITLES[folder] ?? folder,
          h(
            'ul.entries',
            files.filter((file) => file.folder === folder).map((file) => this.#entry(file)),
          ),
        ),
      ),
    );
  }

  /** @param {FileJson} file */
  #entry(file) {
    const { folder, name } = file;
    return entry(
      name,
      file.uses.length ? t('page.file-list.used', usersOf(file)) : t('page.file-list.no-light-preset'),
      iconButton('rename', t('page.file-list.rename', name), () => this.#attempt(() => this.#rename(file))),
      iconButton('download', t('page.file-list.download', name), () =>
        this.#attempt(() => download(route('download', { folder, name }), name)),
      ),
      iconButton('delete', t('page.file-list.delete', name), () => this.#attempt(() => this.#delete(file))),
    );
  }

  /**
   * With what uses it now, which may not be what the list says.
   * @type {(question: string, file: FileJson) => Promise<string>}
   */
  async #warned(question, { folder, name }) {
    const file = (await listFiles()).find((other) => other.folder === folder && other.name === name);
    return file?.uses.length ? `${question}\n\n${t('page.file-list.these-will-no', usersOf(file))}` : question;
  }

  /** @param {FileJson} file */
  async #rename(file) {
    const { folder, name } = file;
    const [, stem = name, ending = ''] = name.match(/^(.+?)((?:\.fx)?\.\w+)$/i) ?? [];
    const to = prompt(await this.#warned(t('page.file-list.new-name', name), file), stem)?.trim();
    if (to && to !== stem) {
      await this.#context.remote.post('rename', { folder, name, to: to.endsWith(ending) ? to : to + ending });
    }
  }

  /** @param {FileJson} file */
  async #delete(file) {
    if (confirm(await this.#warned(t('page.file-list.delete-2', file.name), file))) {
      await this.#context.remote.post('delete', { folder: file.folder, name: file.name });
    }
  }

  show() {
    this.#follow(this.#context.catalog.edition);
  }
}
