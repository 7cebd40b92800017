// Every palette as a drifting band of its colours.

import { button, Tiles } from '../controls.js';
import { h, whenChanged } from '../dom.js';
import { hsbOf, paintOf } from '../lights.js';
import { t } from '../texts.js';
import { onlyWhitesOf } from '../whites.js';

/**
 * Without colours, it takes `--tint`.
 * @type {(colors?: string[], drifts?: boolean) => HTMLElement}
 */
export function band(colors, drifts) {
  const picture = h('div.band');
  if (colors?.length) {
    const stops = drifts ? [...colors, ...colors.toReversed(), ...colors] : colors;
    const paint = h(drifts ? 'i.drifts' : 'i');
    paint.style.background = `linear-gradient(90deg, ${(stops.length > 1 ? stops : [...stops, ...stops]).join()})`;
    picture.append(paint);
  }
  return picture;
}

class PalettesView {
  #catalog;
  #tiles;
  #hint;
  #fill = whenChanged((_edition) =>
    this.#tiles.fill(
      this.#catalog.palettes.map(({ id, label, colors }) =>
        id === 'default'
          ? { id, label: t('page.palettes.effect-own'), picture: h('div.band.none') }
          : { id, label, picture: band(colors, true) },
      ),
    ),
  );

  /** @param {Context} context */
  constructor({ send, catalog }) {
    this.#catalog = catalog;
    this.#tiles = new Tiles(t('page.file-list.palettes'), (id) => send('palette', id));
    this.#hint = h(
      'div.row.aside',
      { hidden: true },
      h('p.hint', t('page.palettes.palette-gives-effect')),
      button(t('page.palettes.show-along-light'), () => send('effect', 'gradient')),
    );
    this.element = h('div.stack', this.#hint, this.#tiles.element);
  }

  /** @param {OpenLight} light */
  show({ channels, shows }) {
    this.#fill(this.#catalog.edition);
    this.#tiles.show(channels.palette);
    this.#hint.hidden = shows.look !== 'plain';
    this.element.style.setProperty('--tint', paintOf(hsbOf(shows.color)));
  }
}

/** @type {View} */
export default {
  id: 'palettes',
  label: t('page.file-list.palettes'),
  icon: 'M3 18a9 11 0 0 1 18 0M6.5 18a5.5 7.3 0 0 1 11 0M10 18a2 3.6 0 0 1 4 0',
  suits: (light, data) => !onlyWhitesOf(light, data),
  create: (context) => new PalettesView(context),
};
