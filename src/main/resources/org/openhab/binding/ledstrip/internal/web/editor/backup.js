// One zip with all that the user has made, and the way back from it.

import { card, form } from '../controls.js';
import { h } from '../dom.js';
import { download, upload } from '../files.js';
import { route } from '../server.js';
import { t } from '../texts.js';

export class Backup {
  #picker = h('input', { type: 'file', name: 'backup', accept: '.zip', required: true, 'aria-label': t('A backup') });
  element = h(
    'div.columns',
    card(
      t('Back up'),
      form(
        'backup',
        () => download(route('backup'), `ledstrip-${new Date().toISOString().slice(0, 10)}.zip`),
        h(
          'p.hint',
          t('One zip with your files, the presets and what the lights show. The strips’ settings are not in it.'),
        ),
        h('div.row', h('button.primary', t('Download a backup'))),
      ),
    ),
    card(
      t('Restore'),
      form(
        'restore',
        () => this.#restore(),
        h('p.hint', t('Files and presets of the same names are replaced. All others stay.')),
        this.#picker,
        h('div.row', h('button.primary', t('Restore'))),
      ),
    ),
  );

  async #restore() {
    const file = this.#picker.files?.[0];
    const isWanted =
      file &&
      confirm(
        t('Restore “{0}”? It replaces files and presets of the same names, and what the lights show.', file.name),
      );
    return isWanted ? upload(route('restore'), file, 'application/zip') : '';
  }

  show() {}
}
