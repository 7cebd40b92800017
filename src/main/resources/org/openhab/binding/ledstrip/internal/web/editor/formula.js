// A formula beside its moving picture, which follows the typing.
// @ts-nocheck

import { card, field, form } from '../controls.js';
import { h, setText, whenChanged } from '../dom.js';
import { awaitListed, listFiles, readFile, saveFile } from '../files.js';
import { Film, filmQuery } from '../film.js';
import { asJson, ask, route } from '../server.js';
import { t } from '../texts.js';

const TYPING_MILLIS = 250;
const STARTER = '# Waves\nposition = triangle(x + t / 8)\nlevel = wave(3 * x - t)\n';
const REMINDERS = [
  ['t', t('seconds, at the light’s speed')],
  ['x  y  z', t('where the pixel is, from 0 to 1')],
  ['i  n', t('its number, and how many there are')],
  ['intensity  {name}', t('the slider, and a value of the light')],
  ['wave  triangle  noise  sin  abs  min  max', t('some of the functions')],
  ['red  green  blue', t('set these, from 0 to 1')],
  ['hue  saturation  level', t('or these')],
  ['position  level', t('or a place in the palette')],
];

/** What was typed outlives a look at another view or light. */
const draft = { text: STARTER, name: '', savedText: STARTER, savedName: null };

window.addEventListener('beforeunload', (event) => draft.text !== draft.savedText && event.preventDefault());

export class FormulaEditor {
  #film = new Film();
  #text = h('textarea', {
    name: 'formula',
    rows: 8,
    spellcheck: false,
    autocapitalize: 'off',
    value: draft.text,
    'aria-label': t('Formula'),
  });
  #name = h('input', {
    name: 'name',
    required: true,
    maxLength: 64,
    autocomplete: 'off',
    placeholder: t('Waves'),
    value: draft.name,
  });
  #files = h('select', { name: 'file', hidden: true, 'aria-label': t('Open') });
  #fault = h('p.answer.fault.draft', { role: 'status' });
  #save = h('button.primary', t('Save and show'));
  #catalog;
  #query;
  #timer;
  #latest;
  #followLight = whenChanged((query) => {
    this.#query = query;
    this.#drawSoon();
  });
  #listFiles = whenChanged(async (maySave) => {
    const { effects = [] } = maySave ? await listFiles().catch(() => ({})) : {};
    this.#files.replaceChildren(
      new Option(t('Open one of yours…'), ''),
      ...effects.map((name) => new Option(name, name)),
    );
    this.#files.hidden = !effects.length;
  });

  constructor({ send, catalog, remote }) {
    const save = async ({ name }) => {
      const formula = this.#text.value;
      const id = await saveFile('effects', `${name.trim()}.fx`, formula, name === draft.savedName);
      Object.assign(draft, { savedText: formula, savedName: name });
      await awaitListed(catalog, 'effects', id);
      send('effect', id);
      return t('“{0}” is saved.', name);
    };
    this.#catalog = catalog;
    this.#name.oninput = () => (draft.name = this.#name.value);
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
          this.#text,
          this.#fault,
          h('div.row', field(t('Name'), this.#name), this.#save),
          this.#files,
        ),
      ),
      card(
        t('What a line can use'),
        h(
          'dl.reminders',
          REMINDERS.flatMap(([names, meaning]) => [h('dt', names), h('dd', meaning)]),
        ),
      ),
    );
  }

  async #open(file) {
    this.#files.value = '';
    if (draft.text === draft.savedText || confirm(t('Drop what you have typed?'))) {
      this.#text.value = await readFile('effects', file);
      this.#name.value = file.replace(/\.fx(\.txt)?$/i, '');
      Object.assign(draft, { savedText: this.#text.value, name: this.#name.value, savedName: this.#name.value });
      this.#drawSoon();
    }
  }

  #drawSoon() {
    draft.text = this.#text.value;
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

  show(light, maySave) {
    this.#save.disabled = !maySave;
    this.#followLight({ ...filmQuery(light), light: light.id });
    this.#listFiles(maySave, this.#catalog.edition);
  }

  close() {
    clearTimeout(this.#timer);
    this.#film.close();
  }
}
