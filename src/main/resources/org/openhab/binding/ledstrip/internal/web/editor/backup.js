// One zip with all that the user has made, and the way back from it.

import { card, form } from '../controls.js';
import { h } from '../dom.js';
import { download, upload } from '../files.js';
import { route } from '../server.js';
import { t } from '../texts.js';

export class Backup {
  #picker = h('input', {
    type: 'file',
    name: 'backup',
    accept: '.zip',
    required: true,
    'aria-label': t('page.backup.backup'),
  });
  element = h(
    'div.columns',
    card(
      t('page.backup.back-up'),
      form(
        'backup',
        () => download(route('backup'), `ledstrip-${new Date().toISOString().slice(0, 10)}.zip`),
        h('p.hint', t('page.backup.one-zip-files')),
        h('div.row', h('button.primary', t('page.backup.download-backup'))),
      ),
    ),
    card(
      t('page.backup.restore'),
      form(
        'restore',
        () => this.#restore(),
        h('p.hint', t('page.backup.files-presets-same')),
        this.#picker,
        h('div.row', h('button.primary', t('page.backup.restore'))),
      ),
    ),
  );

  async #restore() {
    const file = this.#picker.files?.[0];
    const isWanted = file && confirm(t('page.backup.restore-replaces-files', file.name));
    return isWanted ? upload(route('restore'), file, 'application/zip') : '';
  }

  show() {}
}
