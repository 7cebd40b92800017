// The overlays that lie on the light, and a form for another.
// @ts-nocheck

import { button, card, field, form } from '../controls.js';
import { h, setText, whenChanged } from '../dom.js';
import { duration } from '../lights.js';
import { t } from '../texts.js';

const TIMES = [10, 60, 300, 1800, 7200];

class OverlaysView {
  #catalog;
  #remove;
  #list = h('ul.entries');
  #none = h(
    'p.hint',
    t(
      'None now. An overlay lies above the light, even while that is off: a night light, or a marker for an open window.',
    ),
  );
  #color = h('input', { type: 'color', name: 'color', value: '#ff7a1a' });
  #look = h('select', { name: 'look', onchange: () => (this.#color.parentElement.hidden = Boolean(this.#look.value)) });
  #range = h('input', { name: 'range', autocomplete: 'off' });
  #showLooks = whenChanged((effects, presets) => {
    const group = (label, entries) =>
      entries.length > 0 &&
      h(
        'optgroup',
        { label },
        entries.map(({ id, label: name }) => new Option(name, id)),
      );
    this.#look.replaceChildren(
      ...[new Option(t('A color'), ''), group(t('Presets'), presets), group(t('Effects'), effects)].filter(Boolean),
    );
  });
  #follow = whenChanged(() =>
    this.#showLooks(
      this.#catalog.effects,
      this.#catalog.presets.filter(({ steps }) => !steps),
    ),
  );
  #showNames = whenChanged((names) =>
    this.#list.replaceChildren(
      ...names.map((name) =>
        h(
          'li.row',
          h('div', h('b', name), h('p.hint')),
          button(t('Remove'), () => this.#remove(name)),
        ),
      ),
    ),
  );

  constructor({ act, remote, catalog }) {
    this.#catalog = catalog;
    this.#remove = (name) => act('removeOverlay', name).catch((refusal) => remote.complain(refusal));
    const seconds = h(
      'select',
      { name: 'seconds' },
      TIMES.map((time) => new Option(duration(time), time)),
      new Option(t('Until removed'), 0),
    );
    seconds.value = 60;
    this.element = h(
      'div.columns',
      card(t('On this light'), this.#none, this.#list),
      card(
        t('Add an overlay'),
        form(
          'overlay',
          (given) => act('overlay', given.name, given.range, given.look || given.color, given.seconds),
          h(
            'div.row',
            field(t('Name'), h('input', { name: 'name', value: t('Night light'), required: true, maxLength: 64 })),
            field(t('LEDs'), this.#range),
          ),
          h('div.row', field(t('Shows'), this.#look), field(t('Color'), this.#color)),
          h('div.row', field(t('For'), seconds), h('button.primary', t('Show'))),
        ),
      ),
    );
  }

  show({ overlays, pixels }) {
    const fromTop = overlays.toReversed();
    this.#follow(this.#catalog.edition);
    this.#range.placeholder = t('All, or as in {0}', `0-${Math.min(9, pixels - 1)}`);
    this.#none.hidden = overlays.length > 0;
    this.#showNames(fromTop.map(({ name }) => name));
    fromTop.forEach(({ range, seconds }, index) =>
      setText(
        this.#list.children[index].querySelector('.hint'),
        `${range ? t('LEDs {0}', range) : t('All LEDs')} · ${seconds ? t('{0} left', duration(seconds)) : t('Until removed')}`,
      ),
    );
  }
}

/** @type {Card} */
export default { inside: 'more', create: (context) => new OverlaysView(context) };
