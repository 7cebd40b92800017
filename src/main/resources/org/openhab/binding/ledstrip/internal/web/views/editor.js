// Makes the user's own effects and palettes, and takes their files.
// @ts-nocheck

import { button } from '../controls.js';
import { h, setAttribute } from '../dom.js';
import { FormulaEditor } from '../editor/formula.js';
import { PaletteEditor } from '../editor/palette.js';
import { Upload } from '../editor/upload.js';
import { t } from '../texts.js';

const PARTS = [
  { id: 'formula', label: t('Effect'), Part: FormulaEditor },
  { id: 'palette', label: t('Palette'), Part: PaletteEditor },
  { id: 'upload', label: t('Upload'), Part: Upload },
];

class EditorView {
  #parts;
  #buttons = PARTS.map(({ id, label }, index) =>
    Object.assign(
      button(label, () => this.#open(index)),
      { value: id },
    ),
  );
  #needsAdministrator = h(
    'p.hint.aside',
    { hidden: true },
    t('To save files, sign in to Main UI as an administrator.'),
  );

  constructor(context) {
    this.#parts = PARTS.map(({ Part }) => new Part(context));
    this.element = h(
      'div.stack.editor',
      h('div.choices', this.#buttons),
      this.#needsAdministrator,
      this.#parts.map(({ element }) => element),
    );
    this.#open(0);
  }

  #open(chosen) {
    this.#parts.forEach(({ element }, index) => (element.hidden = index !== chosen));
    this.#buttons.forEach((choice, index) => setAttribute(choice, 'aria-pressed', index === chosen));
  }

  show(light, { role }) {
    this.#needsAdministrator.hidden = role === 'administrator';
    this.#parts.forEach((part) => part.show(light, role === 'administrator'));
  }

  close() {
    this.#parts.forEach((part) => part.close?.());
  }
}

/** @type {View} */
export default {
  id: 'editor',
  label: t('Editor'),
  icon: 'M8.5 7.5 4 12l4.5 4.5M15.5 7.5 20 12l-4.5 4.5M13 6l-2 12',
  isTool: true,
  needs: 'administrator',
  create: (context) => new EditorView(context),
};
