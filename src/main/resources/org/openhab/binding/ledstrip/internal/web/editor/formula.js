// A formula beside its moving picture, which follows the typing.

import { card, field, form, nameInput } from '../controls.js';
import { h, setText, whenChanged } from '../dom.js';
import { awaitListed, listFiles, readFile, saveFile } from '../files.js';
import { Film, filmQuery } from '../film.js';
import { asJson, ask, route } from '../server.js';
import { t } from '../texts.js';

const TYPING_MILLIS = 250;
const STARTER = '# Waves\nposition = triangle(x + t / 8)\nlevel = wave(3 * x - t)\n';
const REMINDERS = [
  ['t', t('page.formula.seconds-light-speed')],
  ['x  y  z', t('page.formula.where-pixel-from')],
  ['i  n', t('page.formula.number-how-many')],
  ['intensity  {name}', t('page.formula.slider-value-light')],
  ['wave  triangle  noise  sin  abs  min  max', t('page.formula.some-functions')],
  ['red  green  blue', t('page.formula.set-these-from')],
  ['hue  saturation  level', t('page.formula.these')],
  ['position  level', t('page.formula.place-palette')],
];

/** What was typed outlives a look at another view or light. */
const draft = { text: STARTER, name: '', savedText: STARTER, savedName: '' };

window.addEventListener('beforeunload', (event) => draft.text !== draft.savedText && event.preventDefault());

export class FormulaEditor {
  #film = new Film();
  #text = h('textarea', {
    name: 'formula',
    rows: 8,
    spellcheck: false,
    wrap: 'off',
    autocapitalize: 'off',
    value: draft.text,
    'aria-label': t('page.formula.formula'),
  });
  #name = Object.assign(nameInput(t('page.formula.waves')), { value: draft.name });
  #files = h('select', { name: 'file', hidden: true, 'aria-label': t('page.formula.open') });
  #fault = h('p.answer.fault.draft', { role: 'status' });
  #lines = h('pre.lines', { 'aria-hidden': true });
  #catalog;
  /** @type {Query} */
  #query = {};
  #timer = 0;
  /** @type {Promise<Response> | undefined} */
  #latest;
  #followLight = whenChanged((/** @type {Query} */ query) => {
    this.#query = query;
    this.#drawSoon();
  });
  #listFiles = whenChanged(async (_edition) => {
    const effects = (await listFiles().catch(() => [])).filter(({ folder }) => folder === 'effects');
    this.#files.replaceChildren(
      new Option(t('page.formula.open-one-yours'), ''),
      ...effects.map(({ name }) => new Option(name, name)),
    );
    this.#files.hidden = !effects.length;
  });

  /** @param {Context} context */
  constructor({ send, catalog, remote }) {
    /** @param {Record<string, string>} given */
    const save = async ({ name }) => {
      const formula = this.#text.value;
      const file = `${name.trim()}.fx`;
      // Only the very text that was opened or last saved here is replaced without a question.
      const isOurs =
        name === draft.savedName &&
        (await readFile('effects', file).catch(() => null))?.trim() === draft.savedText.trim();
      const id = await saveFile('effects', file, formula, isOurs);
      Object.assign(draft, { savedText: formula, savedName: name });
      await awaitListed(catalog, 'effects', id);
      send('effect', id);
      return t('page.formula.saved', name);
    };
    this.#catalog = catalog;
    this.#name.oninput = () => (draft.name = this.#name.value);
    this.#text.onscroll = () => (this.#lines.scrollTop = this.#text.scrollTop);
    this.#text.oninput = () => this.#drawSoon();
    this.#files.onchange = () => this.#open(this.#files.value).catch((refusal) => remote.complain(refusal));
    this.element = h(
      'div.columns.formula',
      card(
        '',
        this.#film.element,
        form(
          'formula',
          save,
          h('div.code', this.#lines, this.#text),
          this.#fault,
          h('div.row', field(t('page.formula.name'), this.#name), h('button.primary', t('page.formula.save-show'))),
          this.#files,
        ),
      ),
      card(
        t('page.formula.what-line-can'),
        h(
          'dl.reminders',
          REMINDERS.flatMap(([names, meaning]) => [h('dt', names), h('dd', meaning)]),
        ),
      ),
    );
  }

  /** @param {string} file */
  async #open(file) {
    this.#files.value = '';
    if (draft.text === draft.savedText || confirm(t('page.formula.drop-what-you'))) {
      this.#text.value = await readFile('effects', file);
      this.#name.value = file.replace(/\.fx(\.txt)?$/i, '');
      Object.assign(draft, { savedText: this.#text.value, name: this.#name.value, savedName: this.#name.value });
      this.#drawSoon();
    }
  }

  #drawSoon() {
    draft.text = this.#text.value;
    setText(
      this.#lines,
      draft.text
        .split('\n')
        .map((_, line) => line + 1)
        .join('\n'),
    );
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#draw(), TYPING_MILLIS);
  }

  /** With a fault, the last good picture plays on. */
  async #draw() {
    const request = (this.#latest = ask(route('draft', this.#query), asJson({ formula: this.#text.value })));
    const answer = await request.catch((refusal) => refusal);
    if (request === this.#latest) {
      setText(this.#fault, answer.ok ? '' : answer.message);
      await (answer.ok && this.#film.play(answer));
    }
  }

  /** @param {OpenLight} light */
  show(light) {
    this.#followLight({ ...filmQuery(light), light: light.id });
    this.#listFiles(this.#catalog.edition);
  }

  close() {
    clearTimeout(this.#timer);
    this.#film.close();
  }
}
