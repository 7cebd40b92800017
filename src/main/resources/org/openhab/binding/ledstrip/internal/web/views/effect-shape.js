// The choice of how an effect lies on its light.

import { h } from '../dom.js';
import { t } from '../texts.js';

export class ShapeChoice {
  #forPanels = [
    new Option(t('page.effect-shape.rows'), 'rows'),
    new Option(t('page.effect-shape.columns'), 'columns'),
    new Option(t('page.effect-shape.rings'), 'rings'),
    new Option(t('page.effect-shape.arcs'), 'arcs'),
    new Option(t('page.effect-shape.corners'), 'corners'),
    new Option(t('page.effect-shape.rays'), 'rays'),
  ];

  /** @param {(shape: string) => void} onChange */
  constructor(onChange) {
    this.element = /** @type {HTMLSelectElement} */ (
      h(
        'select',
        { name: 'effect-shape' },
        new Option(t('page.effect-shape.auto'), 'auto'),
        new Option(t('page.effect-shape.mirror'), 'mirror'),
      )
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
