// Makes the user's own effects and palettes, and keeps their files.

import { button } from '../controls.js';
import { h, setAttribute } from '../dom.js';
import { Backup } from '../editor/backup.js';
import { FileList } from '../editor/file-list.js';
import { FormulaEditor } from '../editor/formula.js';
import { PaletteEditor } from '../editor/palette.js';
import { t } from '../texts.js';

/** @type {{id: string, label: string, Part: new (context: Context) => ViewBody}[]} */
const PARTS = [
  { id: 'formula', label: t('page.editor.effect'), Part: FormulaEditor },
  { id: 'palette', label: t('page.editor.palette'), Part: PaletteEditor },
  { id: 'files', label: t('page.editor.files'), Part: FileList },
  { id: 'backup', label: t('page.editor.backup'), Part: Backup },
];

class EditorView {
  #parts;
  #buttons = PARTS.map(({ id, label }, index) =>
    Object.assign(
      button(label, () => this.#open(index)),
      { value: id },
    ),
  );

  /** @param {Context} context */
  constructor(context) {
    this.#parts = PARTS.map(({ Part }) => new Part(context));
    this.element = h(
      'div.stack.editor',
      h('div.choices', this.#buttons),
      this.#parts.map(({ element }) => element),
    );
    this.#open(0);
  }

  /** @param {number} chosen */
  #open(chosen) {
    this.#parts.forEach(({ element }, index) => (element.hidden = index !== chosen));
    this.#buttons.forEach((choice, index) => setAttribute(choice, 'aria-pressed', index === chosen));
  }

  /** @type {ViewBody['show']} */
  show(light, data) {
    this.#parts.find(({ element }) => !element.hidden)?.show(light, data);
  }

  close() {
    this.#parts.forEach((part) => part.close?.());
  }
}

/** @type {View} */
export default {
  id: 'editor',
  label: t('page.editor.editor'),
  icon: 'M8.5 7.5 4 12l4.5 4.5M15.5 7.5 20 12l-4.5 4.5M13 6l-2 12',
  isTool: true,
  needs: 'administrator',
  create: (context) => new EditorView(context),
};
