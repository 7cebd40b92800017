// The overlays that show on the light, and a form for another.

import { button, card, entry, field, form, nameInput } from '../controls.js';
import { h, nodesOf, setText, whenChanged } from '../dom.js';
import { duration } from '../lights.js';
import { t } from '../texts.js';

const TIMES = [10, 60, 300, 1800, 7200];

class OverlaysView {
  #context;
  /** @type {string[]} */
  #taken = [];
  #list = h('ul.entries');
  #none = h('p.hint', t('page.overlays.none-now-overlay'));
  #name = nameInput('');
  #color = field(t('page.color.color'), h('input', { type: 'color', name: 'color', value: '#ff7a1a' }));
  #look = h('select', { name: 'look' });
  #range = h('input', { name: 'range', autocomplete: 'off' });
  #showLooks = whenChanged((/** @type {number} */ _edition) => {
    const { effects, presets } = this.#context.catalog;
    const chosen = this.#look.value;
    /** @type {(label: string, entries: {id: string, label: string}[], prefix: string) => Child} */
    const group = (label, entries, prefix) =>
      entries.length > 0 &&
      h(
        'optgroup',
        { label },
        entries.map(({ id, label: name }) => new Option(name, prefix + id, false, prefix + id === chosen)),
      );
    this.#look.replaceChildren(
      ...nodesOf([
        new Option(t('page.overlays.color'), ''),
        group(
          t('page.overlays.presets'),
          presets.filter(({ steps }) => !steps),
          'preset:',
        ),
        group(t('page.file-list.effects'), effects, ''),
      ]),
    );
    this.#color.hidden = Boolean(this.#look.value);
  });
  #showNames = whenChanged((/** @type {string[][]} */ overlays) =>
    this.#list.replaceChildren(
      ...overlays.map(([name, owner]) =>
        entry(
          name,
          '',
          button(t('page.playlist.remove'), () => this.#remove(name, owner)),
        ),
      ),
    ),
  );

  /** @param {Context} context */
  constructor(context) {
    const seconds = h(
      'select',
      { name: 'seconds' },
      TIMES.map((time) => new Option(duration(time), `${time}`, false, time === 60)),
      new Option(t('page.overlays.until-removed'), '0'),
    );
    this.#context = context;
    this.#look.onchange = () => (this.#color.hidden = Boolean(this.#look.value));
    this.element = h(
      'div.columns.overlays',
      card(t('page.overlays.overlays'), this.#none, this.#list),
      card(
        t('page.overlays.add-overlay'),
        form(
          'overlay',
          (given) => this.#add(given),
          h('div.row', field(t('page.formula.name'), this.#name), field(t('page.overlays.leds'), this.#range)),
          h('div.row', field(t('page.overlays.shows'), this.#look), this.#color),
          h('div.row', field(t('page.overlays.for'), seconds), h('button.primary', t('page.sign-in.show'))),
        ),
      ),
    );
  }

  /** @param {Record<string, string>} given */
  async #add({ name, range, look, color, seconds }) {
    const mayShow = !this.#taken.includes(name.trim().toLowerCase()) || confirm(t('page.files.replace', name));
    return mayShow ? this.#context.act('overlay', name, range, look || color, seconds) : '';
  }

  /** @type {(name: string, owner: string) => void} */
  #remove(name, owner) {
    const { remote } = this.#context;
    if (confirm(t('page.overlays.remove', name))) {
      remote.act(owner, 'removeOverlay', name).catch((refusal) => remote.complain(refusal));
    }
  }

  /** A field that the user has not typed in follows its default. */
  #proposeName() {
    let name = t('page.overlays.night-light');
    for (let number = 2; this.#taken.includes(name.toLowerCase()); number++) {
      name = `${t('page.overlays.night-light')} ${number}`;
    }
    this.#name.defaultValue = name;
  }

  /** @param {OpenLight} light */
  show({ id, overlays, pixels }) {
    const fromTop = overlays.toReversed();
    this.#taken = overlays.map(({ name }) => name.toLowerCase());
    this.#proposeName();
    this.#showLooks(this.#context.catalog.edition);
    this.#range.placeholder = t('page.overlays.all', `0-${Math.min(9, pixels - 1)}`);
    this.#none.hidden = overlays.length > 0;
    this.#showNames(fromTop.map(({ name, owner }) => [name, owner]));
    this.#list.querySelectorAll('.hint').forEach((hint, index) => {
      const { range, seconds, owner, ownerLabel } = fromTop[index];
      const facts = [
        range ? t('page.overlays.leds-2', range) : t('page.overlays.all-leds'),
        seconds ? t('page.overlays.left', duration(seconds)) : t('page.overlays.until-removed'),
        owner !== id && t('page.overlays.from', ownerLabel),
      ];
      setText(hint, facts.filter(Boolean).join(' · '));
    });
  }
}

/** @type {Card} */
export default { inside: 'more', create: (context) => new OverlaysView(context) };
