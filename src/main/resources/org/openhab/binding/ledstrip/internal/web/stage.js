// A strip's LEDs, glowing. Those outside the open segment are shaded.

import { h, watchSight } from './dom.js';
import { ledsOf } from './lights.js';
import { inRows, LANE_HEIGHT, SMALLEST_DOT_PITCH } from './rows.js';
import { asShape, shapeOf } from './shapes.js';
import { t } from './texts.js';

const SHADED = 0.3;
const LENS = 32;
/** Above this many, LEDs are plain squares, which are quicker to draw. */
const MOST_DOTS = 1500;

/** @param {HTMLCanvasElement} canvas */
const penOf = (canvas) => /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));

/** The white-hot middle of a lit LED. */
const CORE = h('canvas', { width: 64, height: 64 });
{
  const context = penOf(CORE);
  const fade = context.createRadialGradient(32, 32, 0, 32, 32, 32);
  [0.9, 0.6, 0.25, 0.06, 0].forEach((alpha, step) => fade.addColorStop(step / 4, `rgba(255, 255, 255, ${alpha})`));
  context.fillStyle = fade;
  context.fillRect(0, 0, 64, 64);
}

export class Stage {
  #glow = h('canvas.glow', { 'aria-hidden': true });
  #leds = h('canvas.leds', { role: 'img', 'aria-label': t('page.stage.what-leds-show') });
  #brackets = h('div.brackets', { 'aria-hidden': true });
  element = h('div.stage', this.#glow, this.#leds, this.#brackets);
  #resizes = new ResizeObserver(() => this.#measure());
  #unwatch = watchSight(this.element, (inSight) => {
    this.#inSight = inSight;
    this.#refresh();
  });
  #inSight = true;
  #onChoose;
  #space = { width: 0, mostHeight: 0, scale: 1 };
  /** @type {Light | null} */
  #light = null;
  #layout = inRows(1, [], '', 100, 100);
  /** @type {Set<number> | null} */
  #own = null;
  #drawn = '';
  #arranged = '';

  /** @type {(light: Light, shape: Shape | null) => void} */
  #arrange(light, shape) {
    const { id: open, strip } = light;
    const space = this.#space;
    const layout = shape
      ? asShape(shape, space.width, space.mostHeight)
      : inRows(strip.leds ?? 0, strip.segments ?? [], open, space.width, space.mostHeight);
    this.#layout = layout;
    this.#own = light.isSegment ? new Set(ledsOf(light)) : null;
    this.element.style.setProperty('--height', `${layout.height}px`);
    this.element.style.setProperty('--blur', `${Math.max(4, layout.thickness * 0.85)}px`);
    for (const canvas of [this.#leds, this.#glow]) {
      const scale = canvas === this.#leds ? space.scale : 0.25;
      Object.assign(canvas, { width: Math.round(space.width * scale), height: Math.round(layout.height * scale) });
      penOf(canvas).scale(scale, scale);
    }
    this.#drawBrackets(open);
    this.#drawn = '';
  }

  /** @param {(id: string) => void} onChoose gets the id of a segment whose bracket is tapped */
  constructor(onChoose) {
    this.#onChoose = onChoose;
    this.#resizes.observe(this.element);
  }

  close() {
    this.#resizes.disconnect();
    this.#unwatch();
  }

  /** @param {Light} light */
  show(light) {
    this.#light = light;
    this.element.hidden = !light.strip.leds;
    this.element.classList.toggle('shaped', light.strip.shape !== undefined);
    this.#refresh();
  }

  #measure() {
    const mostHeight = parseFloat(getComputedStyle(this.element).maxHeight);
    this.#space = { width: this.element.clientWidth, mostHeight, scale: devicePixelRatio };
    // A change of height from within the observer would be reported as a loop.
    requestAnimationFrame(() => this.#refresh());
  }

  #refresh() {
    const light = this.#light;
    if (!light?.strip.leds || !this.#space.width) {
      return;
    }
    const { leds, segments = [], shape: key, rgb = '' } = light.strip;
    const shape = shapeOf(light.strip);
    const arranged = JSON.stringify([
      leds,
      segments.map(({ id, label, range }) => [id, label, range]),
      light.id,
      this.#space,
      shape && key,
    ]);
    if (arranged !== this.#arranged) {
      this.#arranged = arranged;
      this.#arrange(light, shape);
    }
    if (this.#inSight && rgb !== this.#drawn) {
      this.#drawn = rgb;
      this.#draw(light.screen());
    }
  }

  /**
   * A name is shown whole or not at all. The list has them all.
   * @param {string} open
   */
  #drawBrackets(open) {
    const { lanes, tops, left, pitch, thickness } = this.#layout;
    const ruler = penOf(this.#leds);
    ruler.font = `12px ${getComputedStyle(this.element).fontFamily}`;
    /** @type {(bracket: Bracket, top: number) => HTMLElement} */
    const bracket = ({ id, label, from, to, opens, closes, backwards }, top) => {
      const width = Math.max(1, (to - from + 1) * pitch - 4);
      const name = backwards ? `← ${label}` : label;
      const span = h(
        'span',
        { title: label, onclick: () => this.#onChoose(id) },
        ruler.measureText(name).width < width ? name : '',
      );
      Object.entries({ opens, closes, open: id === open }).forEach(([mark, on]) => span.classList.toggle(mark, on));
      Object.assign(span.style, { left: `${left + from * pitch + 2}px`, top: `${top}px`, width: `${width}px` });
      return span;
    };
    this.#brackets.replaceChildren(
      ...lanes.flatMap((rowLanes, row) =>
        rowLanes.flatMap((lane, depth) =>
          lane.map((part) => bracket(part, tops[row] + thickness + 3 + depth * LANE_HEIGHT)),
        ),
      ),
    );
  }

  /** @param {Uint8Array} colors */
  #draw(colors) {
    const [glow, leds] = [this.#glow, this.#leds].map(penOf);
    [glow, leds].forEach((context) => context.clearRect(0, 0, this.#space.width, this.#layout.height));
    if (this.#layout.pitch < SMALLEST_DOT_PITCH && !this.#layout.isShape) {
      this.#drawBands(leds, colors);
    } else {
      this.#drawDots(leds, colors);
    }
    glow.globalCompositeOperation = 'lighter';
    [0, 1].forEach(() => glow.drawImage(this.#leds, 0, 0, this.#space.width, this.#layout.height));
  }

  /**
   * An LED that is dark is still seen, as a grey lens.
   * @param {number} led
   * @param {Uint8Array} colors
   */
  #lookOf(led, colors) {
    const shade = this.#own?.has(led) === false ? SHADED : 1;
    const [red, green, blue] = [colors[led * 3], colors[led * 3 + 1], colors[led * 3 + 2]];
    const strength = Math.max(red, green, blue) / 255;
    const lens = LENS * Math.max(0, 1 - 3 * strength);
    return { red: red + lens, green: green + lens, blue: blue + lens * 1.2, strength, shade };
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Uint8Array} colors
   */
  #drawBands(context, colors) {
    const { columns, pitch, thickness, tops, left } = this.#layout;
    const image = new ImageData(columns, tops.length);
    for (let led = 0; led < colors.length / 3; led++) {
      const { red, green, blue, strength, shade } = this.#lookOf(led, colors);
      // Notches keep a dark band from looking like an empty box.
      const isNotch = strength === 0 && ((led % columns) * pitch) % 6 >= 4;
      image.data.set([red, green, blue, 255 * (isNotch ? SHADED : 1) * shade], led * 4);
    }
    const pixels = h('canvas', { width: image.width, height: image.height });
    penOf(pixels).putImageData(image, 0, 0);
    // Where LEDs share a pixel of the screen, they are blended, so that none is left out.
    context.imageSmoothingEnabled = pitch * devicePixelRatio < 1;
    context.globalAlpha = 1;
    tops.forEach((top, row) => context.drawImage(pixels, 0, row, columns, 1, left, top, columns * pitch, thickness));
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Uint8Array} colors
   */
  #drawDots(context, colors) {
    const { pitch, centerOf } = this.#layout;
    const radius = pitch * 0.37;
    for (let led = 0; led < colors.length / 3; led++) {
      const { red, green, blue, strength, shade } = this.#lookOf(led, colors);
      const [x, y] = centerOf(led) ?? [-pitch, -pitch];
      context.globalAlpha = shade;
      context.fillStyle = `rgb(${red} ${green} ${blue})`;
      if (pitch < SMALLEST_DOT_PITCH || colors.length > 3 * MOST_DOTS) {
        context.fillRect(x - radius, y - radius, 2.4 * radius, 2.4 * radius);
        continue;
      }
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
      context.globalAlpha = shade * strength ** 1.5;
      context.drawImage(CORE, x - radius, y - radius, 2 * radius, 2 * radius);
    }
  }
}
