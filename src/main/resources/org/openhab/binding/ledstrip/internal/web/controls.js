// The parts that views are made of. Each is a native element, so keyboards and screen readers know it.

import { h, setAttribute, setText } from './dom.js';
import { followPointer } from './gestures.js';
import { icon } from './icons.js';

export class Switch {
  /**
   * @param {string} label
   * @param {(on: boolean) => void} onChange
   */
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

  /** @param {boolean} on */
  show(on) {
    setAttribute(this.element, 'aria-checked', on);
  }
}

export class Slider {
  #output = h('output', { 'aria-hidden': true });
  #format;
  #isHeld;

  /**
   * @param {{name: string, label: string, min?: number, max?: number, step?: number, format?: (value: number) => string}} options
   * @param {(value: number) => void} onInput
   */
  constructor({ name, label, min = 0, max = 100, step = 1, format = String }, onInput) {
    const input = h('input', { type: 'range', name, min, max, step, 'aria-label': label });
    // A native slider jumps to the finger as it lands, even if it only came to scroll. So only keys reach the input.
    const track = h('div.track', input);
    const changed = () => {
      this.#draw(input.valueAsNumber);
      onInput(input.valueAsNumber);
    };
    this.#format = format;
    this.input = input;
    this.element = h('div.slider', h('span', label), this.#output, track);
    this.element.classList.add(name);
    input.oninput = changed;
    this.#isHeld = followPointer(track, ({ clientX }) => {
      const { left, width } = track.getBoundingClientRect();
      const thumb = parseFloat(getComputedStyle(track).getPropertyValue('--thumb'));
      if (!input.disabled) {
        input.valueAsNumber =
          Number(input.min) +
          ((clientX - left - thumb / 2) / (width - thumb)) * (Number(input.max) - Number(input.min));
        changed();
      }
    });
  }

  /**
   * NaN for no value.
   * @param {number} value
   */
  show(value) {
    if (!this.#isHeld()) {
      if (!Number.isNaN(value)) {
        this.input.valueAsNumber = value;
      }
      this.#draw(value);
    }
  }

  /** @param {number} value */
  #draw(value) {
    const [min, max] = [Number(this.input.min), Number(this.input.max)];
    const isKnown = !Number.isNaN(value);
    setText(this.#output, isKnown ? this.#format(value) : '');
    setAttribute(this.input, 'aria-valuetext', this.#output.textContent);
    this.element.classList.toggle('unset', !isKnown);
    this.element.style.setProperty('--share', `${isKnown ? (value - min) / (max - min || 1) : 0}`);
  }
}

/** @type {(label: string, input: HTMLElement) => HTMLElement} */
export const field = (label, input) => h('label.field', h('span', label), input);

/** @type {(placeholder: string, name?: string) => HTMLInputElement} */
export const nameInput = (placeholder, name = 'name') =>
  h('input', { name, required: true, maxLength: 64, autocomplete: 'off', placeholder });

/** @type {(label: Child, onclick: () => unknown, kind?: string) => HTMLButtonElement} */
export const button = (label, onclick, kind = '') =>
  h('button', { type: 'button', onclick, className: kind.replaceAll('.', ' ').trim() }, label);

/** @type {(name: Parameters<typeof icon>[0], label: string, onclick: () => unknown) => HTMLButtonElement} */
export const iconButton = (name, label, onclick) =>
  h('button.quiet', { type: 'button', value: name, title: label, 'aria-label': label, onclick }, icon(name));

/** @type {(title: string, ...children: Child[]) => HTMLElement} */
export const card = (title, ...children) => h('section.card', title && h('h3', title), ...children);

/** @type {(name: string, hint: string, ...buttons: Child[]) => HTMLElement} */
export const entry = (name, hint, ...buttons) =>
  h('li.row', { 'data-name': name }, h('div', h('b', name), h('p.hint', hint)), buttons);

/**
 * A form that keeps what was typed. It shows what `submit` resolves to, or why it was refused, until the next change.
 * @param {string} name
 * @param {(fields: Record<string, string>, button?: string) => unknown} submit
 * @param {Child[]} children
 */
export function form(name, submit, ...children) {
  const answer = h('p.answer', { role: 'status' });
  const element = h('form', { name }, ...children, answer);
  /** @type {(text: unknown, isFault?: boolean) => void} */
  const tell = (text, isFault = false) => {
    answer.classList.toggle('fault', isFault);
    setText(answer, typeof text === 'string' ? text : '');
    if (answer.textContent) {
      answer.scrollIntoView({ block: 'nearest' });
    }
  };
  let isBusy = false;
  element.oninput = () => tell('');
  element.onsubmit = async (event) => {
    event.preventDefault();
    if (isBusy) {
      return;
    }
    const fields = Object.fromEntries([...new FormData(element)].map(([key, value]) => [key, String(value)]));
    isBusy = true;
    tell('');
    try {
      tell(await submit(fields, event.submitter?.getAttribute('value') ?? undefined));
    } catch (refusal) {
      tell(refusal.message, true);
    }
    isBusy = false;
  };
  return element;
}

/** Pictures with names, of which one is chosen. The arrow keys move among them, so Tab passes them in one step. */
export class Tiles {
  element = h('div.tiles', { role: 'group', onkeydown: (event) => this.#move(event) });
  #onChoose;
  #chosen = '';

  /**
   * @param {string} label
   * @param {(id: string) => void} onChoose
   * @param {string} kind a class, as in `.small`
   */
  constructor(label, onChoose, kind = '') {
    this.element.className += kind.replaceAll('.', ' ');
    this.element.setAttribute('aria-label', label);
    this.#onChoose = onChoose;
  }

  /** @param {Tile[]} entries */
  fill(entries) {
    /** @param {Tile} entry */
    const tile = ({ id, label, picture, description = '' }) =>
      h(
        'button.tile',
        { type: 'button', value: id, title: description, onclick: () => this.#choose(id) },
        picture,
        h('span', label),
      );
    const focused = this.#tiles.find((other) => other === document.activeElement)?.value;
    this.element.replaceChildren(
      ...entries.flatMap((entry, index) =>
        entry.group && entry.group !== entries[index - 1]?.group ? [h('h3', entry.group), tile(entry)] : tile(entry),
      ),
    );
    this.show(this.#chosen);
    this.#tiles.find(({ value }) => value === focused)?.focus();
  }

  get #tiles() {
    return [...this.element.querySelectorAll('button')];
  }

  /** @param {string} id */
  #choose(id) {
    this.show(id);
    this.#onChoose(id);
  }

  /** @param {string} id */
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

  /** @param {KeyboardEvent} event */
  #move(event) {
    const tiles = this.#tiles;
    const from = tiles.indexOf(/** @type {HTMLButtonElement} */ (event.target));
    const inColumn = (/** @type {HTMLElement} */ tile) => tile.offsetLeft === tiles[from].offsetLeft;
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
