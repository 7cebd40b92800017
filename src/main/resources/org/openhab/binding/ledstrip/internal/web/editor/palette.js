// A palette as a row of colours, with an effect running in them.

import { button, card, field, form, nameInput } from '../controls.js';
import { h, whenChanged } from '../dom.js';
import { awaitListed, readFile, saveFile } from '../files.js';
import { Film, filmQuery } from '../film.js';
import { icon } from '../icons.js';
import { route } from '../server.js';
import { t } from '../texts.js';
import { band } from '../views/palettes.js';

const MOST_COLORS = 16;
const TAKEN_COLORS = 6;

/** They outlive a look at another view or light. */
let colors = ['#ff3d00', '#ffb300', '#c2185b', '#3d1a9c'];

export class PaletteEditor {
  #catalog;
  #film = new Film();
  #band = h('div');
  #stops = h('div.stops');
  #add = button(t('page.palette.add-color'), () => this.#use([...colors, ...colors.slice(-1)]));
  #start = h('select', { name: 'start', 'aria-label': t('page.palette.start-from') });

  #hasEffect = false;
  #listPalettes = whenChanged((_edition) =>
    this.#start.replaceChildren(
      new Option(t('page.palette.start-from-another'), ''),
      ...this.#catalog.palettes.filter((palette) => palette.colors).map(({ id, label }) => new Option(label, id)),
    ),
  );

  /** @param {Context} context */
  constructor({ send, catalog }) {
    /** @param {string} palette */
    const show = (palette) => {
      send('palette', palette);
      if (!this.#hasEffect) {
        send('effect', 'gradient');
      }
    };
    /** @param {Record<string, string>} given */
    const save = async ({ name }) => {
      const id = await saveFile(
        'palettes',
        `${name.trim()}.json`,
        `${JSON.stringify({ label: name, colors }, null, 2)}\n`,
      );
      await awaitListed(catalog, 'palettes', id);
      show(id);
      return t('page.formula.saved', name);
    };

    this.#catalog = catalog;
    this.#start.onchange = () => this.#startFrom(this.#start.value);
    this.element = card(
      '',
      this.#film.element,
      this.#band,
      this.#stops,
      h(
        'div.row.wraps',
        this.#add,
        button(t('page.palette.try-light'), () => show(colors.join(';')), '.try'),
        this.#start,
      ),
      form(
        'palette',
        save,
        h(
          'div.row',
          field(t('page.formula.name'), nameInput(t('page.palette.dusk'))),
          h('button.primary', t('page.formula.save-show')),
        ),
      ),
    );
    this.#use(colors);
  }

  /**
   * One that was made here comes back exactly, and any other as evenly spaced colours.
   * @param {string} id
   */
  async #startFrom(id) {
    const samples = this.#catalog.palettes.find((palette) => palette.id === id)?.colors ?? colors;
    const file = await readFile('palettes', `${id}.json`)
      .then(JSON.parse)
      .catch(() => ({}));
    const isPlain =
      !file.positions &&
      file.colors?.length <= MOST_COLORS &&
      file.colors.every?.((/** @type {string} */ color) => /^#[\da-f]{6}$/i.test(color));
    /** @param {number} stop */
    const sample = (stop) => samples[Math.round((stop * (samples.length - 1)) / (TAKEN_COLORS - 1))];
    this.#start.value = '';
    this.#use(isPlain ? file.colors : Array.from({ length: TAKEN_COLORS }, (_, stop) => sample(stop)));
  }

  /** @param {string[]} next */
  #use(next) {
    /**
     * @param {string} value
     * @param {number} index
     */
    const stop = (value, index) => {
      const input = h('input', { type: 'color', value, 'aria-label': t('page.palette.color', index + 1) });
      input.oninput = () => {
        colors[index] = input.value;
        this.#band.replaceChildren(band(colors));
      };
      const remove = () => this.#use(colors.filter((_, other) => other !== index));
      return h(
        'div',
        input,
        h(
          'button.quiet',
          { onclick: remove, disabled: next.length <= 2, 'aria-label': t('page.palette.remove-color', index + 1) },
          icon('close'),
        ),
      );
    };
    colors = next;
    this.#stops.replaceChildren(...colors.map(stop));
    this.#band.replaceChildren(band(colors));
    this.#add.disabled = colors.length >= MOST_COLORS;
  }

  /** @param {OpenLight} light */
  show(light) {
    this.#hasEffect = light.channels.effect !== 'none';

    this.#listPalettes(this.#catalog.edition);
    const effect = this.#hasEffect ? light.channels.effect : 'plasma';
    this.#film.want(route('film', { ...filmQuery(light), effect, palette: colors.join(';') }));
  }

  close() {
    this.#film.close();
  }
}
