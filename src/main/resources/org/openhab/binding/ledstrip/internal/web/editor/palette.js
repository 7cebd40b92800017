// A palette as a row of colours, with an effect running in them.
// @ts-nocheck

import { button, card, field, form } from '../controls.js';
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
  #add = button(t('Add a color'), () => this.#use([...colors, colors.at(-1)]));
  #start = h('select', {
    name: 'start',
    'aria-label': t('Start from'),
    onchange: () => this.#startFrom(this.#start.value),
  });
  #save = h('button.primary', t('Save and show'));
  #hasEffect = false;
  #listPalettes = whenChanged(() =>
    this.#start.replaceChildren(
      new Option(t('Start from another palette…'), ''),
      ...this.#catalog.palettes.filter((palette) => palette.colors).map(({ id, label }) => new Option(label, id)),
    ),
  );

  constructor({ send, catalog }) {
    const show = (palette) => {
      send('palette', palette);
      if (!this.#hasEffect) {
        send('effect', 'gradient');
      }
    };
    const save = async ({ name }) => {
      const id = await saveFile(
        'palettes',
        `${name.trim()}.json`,
        `${JSON.stringify({ label: name, colors }, null, 2)}\n`,
      );
      await awaitListed(catalog, 'palettes', id);
      show(id);
      return t('“{0}” is saved.', name);
    };
    const name = h('input', {
      name: 'name',
      required: true,
      maxLength: 64,
      autocomplete: 'off',
      placeholder: t('Dusk'),
    });
    this.#catalog = catalog;
    this.element = card(
      '',
      this.#film.element,
      this.#band,
      this.#stops,
      h(
        'div.row.wraps',
        this.#add,
        button(t('Try it on the light'), () => show(colors.join(';')), '.try'),
        this.#start,
      ),
      form('palette', save, h('div.row', field(t('Name'), name), this.#save)),
    );
    this.#use(colors);
  }

  /** One that was made here comes back exactly, and any other as evenly spaced colours. */
  async #startFrom(id) {
    const samples = this.#catalog.palettes.find((palette) => palette.id === id).colors;
    const file = await readFile('palettes', `${id}.json`)
      .then(JSON.parse)
      .catch(() => ({}));
    const isPlain =
      !file.positions &&
      file.colors?.length <= MOST_COLORS &&
      file.colors.every?.((color) => /^#[\da-f]{6}$/i.test(color));
    const sample = (stop) => samples[Math.round((stop * (samples.length - 1)) / (TAKEN_COLORS - 1))];
    this.#start.value = '';
    this.#use(isPlain ? file.colors : Array.from({ length: TAKEN_COLORS }, (_, stop) => sample(stop)));
  }

  #use(next) {
    const stop = (value, index) => {
      const oninput = ({ target }) => {
        colors[index] = target.value;
        this.#band.replaceChildren(band(colors));
      };
      const remove = () => this.#use(colors.filter((_, other) => other !== index));
      return h(
        'div',
        h('input', { type: 'color', value, oninput, 'aria-label': t('Color {0}', index + 1) }),
        h(
          'button.quiet',
          { onclick: remove, disabled: next.length <= 2, 'aria-label': t('Remove color {0}', index + 1) },
          icon('close'),
        ),
      );
    };
    colors = next;
    this.#stops.replaceChildren(...colors.map(stop));
    this.#band.replaceChildren(band(colors));
    this.#add.disabled = colors.length >= MOST_COLORS;
  }

  show(light, maySave) {
    this.#hasEffect = light.channels.effect !== 'none';
    this.#save.disabled = !maySave;
    this.#listPalettes(this.#catalog.edition);
    const effect = this.#hasEffect ? light.channels.effect : 'plasma';
    this.#film.want(route('film', { ...filmQuery(light), effect, palette: colors.join(';') }));
  }

  close() {
    this.#film.close();
  }
}
