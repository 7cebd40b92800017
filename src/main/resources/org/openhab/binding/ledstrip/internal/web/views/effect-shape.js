// The choice of how an effect lies on its light.

import { h } from '../dom.js';
import { t } from '../texts.js';

export class ShapeChoice {
  #forPanels = [
    new Option(t('Rows'), 'rows'),
    new Option(t('Columns'), 'columns'),
    new Option(t('Rings'), 'rings'),
    new Option(t('Corners'), 'corners'),
    new Option(t('Rays'), 'rays'),
  ];

  /** @param {(shape: string) => void} onChange */
  constructor(onChange) {
    this.element = /** @type {HTMLSelectElement} */ (
      h('select', { name: 'effect-shape' }, new Option(t('Auto'), 'auto'), new Option(t('Mirror'), 'mirror'))
    );
    this.element.append(...this.#forPanels);
    this.element.onchange = () => onChange(this.element.value);
  }

  /**
   * @param {string} shape what the channel reads
   * @param {boolean} isPanel
   */
  show(shape, isPanel) {
    for (const option of this.#forPanels) {
      option.hidden = !isPanel;
      option.disabled = !isPanel;
    }
    if (document.activeElement !== this.element) {
      this.element.value = shape;
    }
  }
}
