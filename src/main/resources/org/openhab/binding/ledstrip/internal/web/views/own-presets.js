// Lets an administrator save, rename, download and delete a light's presets, and edit its playlists.

import { button, card, entry, field, form, iconButton, nameInput } from '../controls.js';
import { h, setText, whenChanged } from '../dom.js';
import { PlaylistEditor } from '../editor/playlist.js';
import { download } from '../files.js';
import { route } from '../server.js';
import { t } from '../texts.js';

class OwnPresets {
  #context;
  #playlist;
  #light = { id: '', label: '' };
  /** @type {PresetJson[]} */
  #presets = [];
  #scope = h('p.hint');
  #list = h('ul.entries');
  #own = card(
    t('page.own-presets.presets-playlists'),
    this.#list,
    h(
      'div.row',
      button(
        t('page.own-presets.download-them'),
        () =>
          this.#attempt(() =>
            download(route('presets', { light: this.#light.id }), `${this.#light.label} presets.json`),
          ),
        '.export',
      ),
    ),
  );
  #fill = whenChanged((/** @type {number} */ _edition, /** @type {boolean} */ isThisLights) => {
    this.#presets = isThisLights ? this.#context.catalog.presets : [];
    this.#list.replaceChildren(...this.#presets.filter(({ own }) => own).map((preset) => this.#entry(preset)));
    this.#own.hidden = !this.#list.children.length;
    this.#playlist.offer(this.#presets.filter(({ steps }) => !steps).map(({ id }) => id));
  });

  /** @param {Context} context */
  constructor(context) {
    this.#context = context;
    this.#playlist = new PlaylistEditor((name, steps, isEdited) => this.#save('savePlaylist', name, isEdited, steps));
    const saving = form(
      'preset',
      ({ name }) => this.#save('savePreset', name, false),
      h(
        'div.row',
        field(t('page.formula.name'), nameInput(t('page.own-presets.evening'))),
        h('button.primary', t('page.playlist.save')),
      ),
      this.#scope,
    );
    this.element = h(
      'div.columns.own-presets',
      h('div.stack', card(t('page.own-presets.save-what-shows'), saving), this.#own),
      this.#playlist.element,
    );
  }

  /** @param {PresetJson} preset */
  #entry(preset) {
    const { id, steps } = preset;
    const users = this.#playlistsWith(id);
    return entry(
      id,
      steps?.map((step) => step.preset).join(' → ') ?? (users && t('page.own-presets.playlists', users)),
      steps && iconButton('steps', t('page.own-presets.edit', id), () => this.#playlist.open(preset)),
      iconButton('rename', t('page.file-list.rename', id), () => this.#attempt(() => this.#rename(id))),
      iconButton('delete', t('page.file-list.delete', id), () => this.#attempt(() => this.#delete(id))),
    );
  }

  /** @param {string} name */
  #playlistsWith(name) {
    return this.#presets.find(({ id }) => id === name)?.playlists?.join(', ') ?? '';
  }

  /** @param {() => Promise<unknown>} work */
  #attempt(work) {
    work().catch((refusal) => this.#context.remote.complain(refusal));
  }

  /** @type {(action: string, name: string, mayReplace: boolean, ...more: string[]) => Promise<string>} */
  async #save(action, name, mayReplace, ...more) {
    const fold = (/** @type {string} */ text) => text.trim().replace(/\s+/g, ' ').toUpperCase();
    const isTaken = this.#presets.some(({ id, own }) => own && fold(id) === fold(name));
    if (isTaken && !mayReplace && !confirm(t('page.files.replace', name))) {
      return '';
    }
    await this.#context.act(action, name, ...more);
    return t('page.formula.saved', name);
  }

  /** @param {string} name */
  async #rename(name) {
    const to = prompt(t('page.own-presets.new-name-rules', name), name);
    if (to && to !== name) {
      await this.#context.remote.post('rename-preset', { light: this.#light.id, name, to });
    }
  }

  /** @param {string} name */
  async #delete(name) {
    const users = this.#playlistsWith(name);
    if (
      confirm(users ? t('page.own-presets.delete-these-playlists', name, users) : t('page.file-list.delete-2', name))
    ) {
      await this.#context.act('deletePreset', name);
    }
  }

  /** @param {OpenLight} light */
  show({ id, label, isSegment, strip }) {
    const { catalog } = this.#context;
    this.#light = { id, label };
    this.#scope.hidden = !isSegment;
    setText(this.#scope, t('page.own-presets.saves-only-save', label, strip.label));
    this.#fill(catalog.edition, catalog.light === id);
  }
}

/** @type {Card} */
export default { inside: 'presets', needs: 'administrator', create: (context) => new OwnPresets(context) };
