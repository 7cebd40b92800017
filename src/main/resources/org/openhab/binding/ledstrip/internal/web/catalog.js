// The effects, palettes and presets that the open light can show, fetched when they change.
// @ts-nocheck

import { ask, route } from './server.js';
import { t } from './texts.js';

const named = (entries) =>
  entries.map((entry) => ({
    ...entry,
    label: t(entry.label),
    group: t(entry.group ?? ''),
    description: t(entry.description ?? ''),
  }));
const translated = ({ effects, palettes }) => ({ effects: named(effects), palettes: named(palettes) });

export class Catalog {
  effects = [];
  palettes = [];
  presets = [];
  images = [];
  /** Counts what has arrived, so that views know when to redraw. */
  edition = 0;
  #asked;

  async follow(edition, light) {
    const asked = `${edition} ${light}`;
    if (asked === this.#asked) {
      return;
    }
    this.#asked = asked;
    const catalog = await ask(route('catalog', { light }))
      .then((response) => response.json())
      .catch(() => null);
    if (asked === this.#asked) {
      this.#asked = catalog && asked;
      Object.assign(this, catalog, catalog && { ...translated(catalog), light, edition: this.edition + 1 });
    }
  }

  effectLabel = (id) => this.effects.find((effect) => effect.id === id)?.label ?? id;
}
