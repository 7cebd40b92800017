// The parts that views are made of. Each is a native element, so keyboards and screen readers know it.
// @ts-nocheck

import { h, setAttribute, setText } from './dom.js';

export class Switch {
  constructor(label, onChange) {
    this.element = h('button.switch', { type: 'button', role: 'switch', 'aria-label': label, 'aria-checked': false });
    this.element.onclick = () => {
      this.show(!this.isOn);
      onChange(this.isOn);
    };
  }

  get isOn() {
    return this.element.getAttribute('aria-checked') === 'true';
  }

  show(on) {
    setAttribute(this.element, 'aria-checked', on);
  }
}

/** Whether a finger or the mouse is down on the element. */
export function watchGrip(element) {
  let held = false;
  element.addEventListener('pointerdown', () => {
    const released = new AbortController();
    held = true;
    for (const end of ['pointerup', 'pointercancel']) {
      window.addEventListener(end, () => (held = Boolean(released.abort())), { signal: released.signal });
    }
  });
  return () => held;
}

export class Slider {
  #output = h('output', { 'aria-hidden': true });
  #format;
  #isHeld;

  constructor({ name, label, min = 0, max = 100, step = 1, format = String }, onInput) {
    this.#format = format;
    this.input = h('input', { type: 'range', name, min, max, step, 'aria-label': label });
    this.element = h(`label.slider.${name}`, h('span', label), this.#output, this.input);
    this.#isHeld = watchGrip(this.input);
    this.input.oninput = () => {
      this.#draw(this.input.valueAsNumber);
      onInput(this.input.valueAsNumber);
    };
  }

  /** NaN for no value. */
  show(value) {
    if (!this.#isHeld()) {
      if (!Number.isNaN(value)) {
        this.input.value = value;
      }
      this.#draw(value);
    }
  }

  #draw(value) {
    const { min, max } = this.input;
    const isKnown = !Number.isNaN(value);
    setText(this.#output, isKnown ? this.#format(value) : '');
    setAttribute(this.input, 'aria-valuetext', this.#output.textContent);
    this.element.classList.toggle('unset', !isKnown);
    this.element.style.setProperty('--share', isKnown ? (value - min) / (max - min || 1) : 0);
  }
}

export const field = (label, input) => h('label.field', h('span', label), input);

export const button = (label, onclick, kind = '') => h(`button${kind}`, { type: 'button', onclick }, label);

export const card = (title, ...children) => h('section.card', title && h('h3', title), ...children);

/** A form that shows what `submit` resolves to, or why it was refused, and keeps what was typed. */
export function form(name, submit, ...children) {
  const answer = h('p.answer', { role: 'status' });
  const element = h('form', { name }, ...children, answer);
  element.onsubmit = async (event) => {
    event.preventDefault();
    answer.classList.remove('fault');
    setText(answer, '');
    try {
      setText(answer, (await submit(Object.fromEntries(new FormData(element)), event.submitter?.value)) ?? '');
    } catch (refusal) {
      answer.classList.add('fault');
      setText(answer, refusal.message);
    }
  };
  return element;
}

/** Pictures with names, of which one is chosen. The arrow keys move among them, so Tab passes them in one step. */
export class Tiles {
  element = h('div.tiles', { role: 'group', onkeydown: (event) => this.#move(event) });
  #onChoose;
  #chosen;

  constructor(label, onChoose) {
    this.element.setAttribute('aria-label', label);
    this.#onChoose = onChoose;
  }

  /** Each entry has an id, a label and a picture, and may have a description and a group. */
  fill(entries) {
    const tile = ({ id, label, picture, description = '' }) =>
      h(
        'button.tile',
        { type: 'button', value: id, title: description, onclick: () => this.#choose(id) },
        picture,
        h('span', label),
      );
    const focused = this.element.contains(document.activeElement) && document.activeElement.value;
    this.element.replaceChildren(
      ...entries.flatMap((entry, index) =>
        entry.group && entry.group !== entries[index - 1]?.group ? [h('h3', entry.group), tile(entry)] : tile(entry),
      ),
    );
    this.show(this.#chosen);
    this.#tiles.find(({ value }) => value === focused)?.focus();
  }

  get #tiles() {
    return [...this.element.querySelectorAll('.tile')];
  }

  #choose(id) {
    this.show(id);
    this.#onChoose(id);
  }

  show(id) {
    const tiles = this.#tiles;
    const entrance =
      tiles.find((tile) => tile === document.activeElement) ?? tiles.find(({ value }) => value === id) ?? tiles[0];
    this.#chosen = id;
    for (const tile of tiles) {
      setAttribute(tile, 'aria-pressed', tile.value === id);
      setAttribute(tile, 'tabindex', tile === entrance ? 0 : -1);
    }
  }

  #move(event) {
    const tiles = this.#tiles;
    const from = tiles.indexOf(event.target);
    const inColumn = (tile) => tile.offsetLeft === event.target.offsetLeft;
    const next = {
      ArrowLeft: tiles[from - 1],
      ArrowRight: tiles[from + 1],
      ArrowUp: tiles.slice(0, from).findLast(inColumn),
      ArrowDown: tiles.slice(from + 1).find(inColumn),
      Home: tiles[0],
      End: tiles.at(-1),
    }[event.key];
    if (next) {
      event.preventDefault();
      next.focus();
      this.show(this.#chosen);
    }
  }
}
