// A playlist's steps, to add, reorder and remove.

import { button, card, field, form, iconButton, nameInput } from '../controls.js';
import { h } from '../dom.js';
import { t } from '../texts.js';

const USUAL_SECONDS = 30;

/** @param {StepJson} step */
function textOf({ preset, seconds, beats, fade }) {
  const name = preset.includes('"') ? preset : `"${preset}"`;
  return `${name} ${beats ? `${beats} beats` : (seconds ?? 'stay')}${fade === undefined ? '' : ` fade ${fade}`}`;
}

export class PlaylistEditor {
  /** @type {string[]} */
  #presets = [];
  /** @type {StepJson[]} */
  #steps = [];
  #opened = '';
  #name = nameInput(t('page.looks.party'));
  #shuffle = h('input', { type: 'checkbox', name: 'shuffle' });
  #list = h('ol.steps');
  #form;

  /** @param {(name: string, steps: string, isEdited: boolean) => Promise<string>} save */
  constructor(save) {
    const submit = async () => {
      const name = this.#name.value;
      const steps = [...(this.#shuffle.checked ? ['shuffle'] : []), ...this.#steps.map(textOf)];
      const news = await save(name, steps.join('; '), name === this.#opened);
      this.#opened = news ? name : this.#opened;
      return news;
    };
    this.#form = form(
      'playlist',
      submit,
      field(t('page.formula.name'), this.#name),
      this.#list,
      h(
        'div.row',
        button(t('page.playlist.add-step'), () => this.#add(), '.add'),
        h('label.check', this.#shuffle, t('page.playlist.shuffle')),
        h('button.primary', t('page.playlist.save')),
      ),
    );
    this.element = card(t('page.playlist.playlist'), this.#form);
  }

  /** @param {string[]} presets the names that a step can have */
  offer(presets) {
    this.element.hidden = !presets.length;
    if (presets.join('\n') !== this.#presets.join('\n')) {
      this.#presets = presets;
      this.#use(this.#steps);
    }
  }

  /** @param {PresetJson} playlist */
  open({ id, steps = [], shuffled = false }) {
    this.#opened = this.#name.value = id;
    this.#shuffle.checked = shuffled;
    this.#use(structuredClone(steps));
    this.element.scrollIntoView({ block: 'center' });
  }

  #add() {
    this.#use([
      ...this.#steps,
      { preset: this.#presets[this.#steps.length % this.#presets.length], seconds: USUAL_SECONDS },
    ]);
  }

  /** @param {StepJson[]} steps */
  #use(steps) {
    this.#steps = steps;
    this.#list.replaceChildren(...steps.map((step, index) => this.#row(step, index)));
    this.#form.dispatchEvent(new Event('input'));
  }

  /** @type {(step: StepJson, index: number) => HTMLElement} */
  #row(step, index) {
    const names = [...new Set([...this.#presets, step.preset])];
    const preset = h(
      'select',
      { 'aria-label': t('page.playlist.preset') },
      names.map((name) => new Option(name, name, false, name === step.preset)),
    );
    preset.onchange = () => (step.preset = preset.value);
    /** @type {(key: 'seconds' | 'beats' | 'fade', label: string, min: number, placeholder: string) => HTMLElement} */
    const time = (key, label, min, placeholder) => {
      const input = h('input', { type: 'number', name: key, min, step: 'any', value: step[key] ?? '', placeholder });
      input.oninput = () => (step[key] = input.value ? input.valueAsNumber : undefined);
      return field(label, input);
    };
    const others = this.#steps.toSpliced(index, 1);
    const up = iconButton('up', t('page.playlist.move-up'), () => {
      this.#use(others.toSpliced(index - 1, 0, step));
      this.#list.children[index - 1].querySelector('select')?.focus();
    });
    up.disabled = index === 0;
    return h(
      'li',
      h(
        'div.row',
        preset,
        up,
        iconButton('close', t('page.playlist.remove'), () => this.#use(others)),
      ),
      h(
        'div.row',
        time('seconds', t('page.playlist.seconds'), 0.1, t('page.playlist.stays')),
        time('beats', t('page.playlist.beats'), 1, ''),
        time('fade', t('page.playlist.fade-seconds'), 0, t('page.playlist.usual')),
      ),
    );
  }
}
