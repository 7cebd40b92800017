// A strip's LEDs, glowing. Those outside the open segment are shaded.
// @ts-nocheck

import { h, watchSight, whenChanged } from './dom.js';
import { ledsOf } from './lights.js';
import { inRows, LANE_HEIGHT, SMALLEST_DOT_PITCH } from './rows.js';
import { asShape, shapeOf } from './shapes.js';
import { t } from './texts.js';

const SHADED = 0.3;
const LENS = 32;
/** Above this many, LEDs are plain squares, which are quicker to draw. */
const MOST_DOTS = 1500;

/** The white-hot middle of a lit LED. */
const CORE = h('canvas', { width: 64, height: 64 });
{
  const context = CORE.getContext('2d');
  const fade = context.createRadialGradient(32, 32, 0, 32, 32, 32);
  [0.9, 0.6, 0.25, 0.06, 0].forEach((alpha, step) => fade.addColorStop(step / 4, `rgba(255, 255, 255, ${alpha})`));
  context.fillStyle = fade;
  context.fillRect(0, 0, 64, 64);
}

export class Stage {
  #glow = h('canvas.glow', { 'aria-hidden': true });
  #leds = h('canvas.leds', { role: 'img', 'aria-label': t('What the LEDs show now') });
  #brackets = h('div.brackets', { 'aria-hidden': true });
  element = h('div.stage', this.#glow, this.#leds, this.#brackets);
  #resizes = new ResizeObserver(() => this.#measure());
  #unwatch = watchSight(this.element, (inSight) => {
    this.#inSight = inSight;
    this.#refresh();
  });
  #inSight = true;
  #onChoose;
  #space = null;
  #light = null;
  #layout = null;
  #own = null;
  #drawn = '';
  #arrange = whenChanged((leds, segments, open, space, shapeKey) => {
    const layout = (this.#layout =
      shapeKey === null
        ? inRows(leds, segments, open, space.width, space.mostHeight)
        : asShape(shapeOf(this.#light.strip), space.width, space.mostHeight));
    this.#own = this.#light.isSegment ? new Set(ledsOf(this.#light)) : null;
    this.element.style.setProperty('--height', `${layout.height}px`);
    this.element.style.setProperty('--blur', `${Math.max(4, layout.thickness * 0.85)}px`);
    for (const [canvas, scale] of [
      [this.#leds, space.scale],
      [this.#glow, 0.25],
    ]) {
      Object.assign(canvas, { width: Math.round(space.width * scale), height: Math.round(layout.height * scale) });
      canvas.getContext('2d').scale(scale, scale);
    }
    this.#drawBrackets(open);
    this.#drawn = '';
  });

  /** @param onChoose gets the id of a segment whose bracket is tapped */
  constructor(onChoose) {
    this.#onChoose = onChoose;
    this.#resizes.observe(this.element);
  }

  close() {
    this.#resizes.disconnect();
    this.#unwatch();
  }

  show(light) {
    this.#light = light;
    this.element.hidden = !light.strip.leds;
    this.element.classList.toggle('shaped', light.strip.shape !== undefined);
    this.#refresh();
  }

  #measure() {
    const mostHeight = parseFloat(getComputedStyle(this.element).maxHeight);
    this.#space = this.element.clientWidth
      ? { width: this.element.clientWidth, mostHeight, scale: devicePixelRatio }
      : null;
    // A change of height from within the observer would be reported as a loop.
    requestAnimationFrame(() => this.#refresh());
  }

  #refresh() {
    const strip = this.#light?.strip;
    if (!strip?.leds || !this.#space) {
      return;
    }
    const segments = strip.segments.map(({ id, label, range }) => ({ id, label, range }));
    this.#arrange(strip.leds, segments, this.#light.id, this.#space, shapeOf(strip) && strip.shape);
    if (this.#inSight && strip.rgb !== this.#drawn) {
      this.#drawn = strip.rgb;
      this.#draw(this.#light.screen());
    }
  }

  /** A name is shown whole or not at all. The list has them all. */
  #drawBrackets(open) {
    const { lanes, tops, left, pitch, thickness } = this.#layout;
    const ruler = this.#leds.getContext('2d');
    ruler.font = `12px ${getComputedStyle(this.element).fontFamily}`;
    const bracket = ({ id, label, from, to, opens, closes, backwards }, top) => {
      const width = Math.max(1, (to - from + 1) * pitch - 4);
      const name = backwards ? `← ${label}` : label;
      const span = h(
        'span',
        { title: label, onclick: () => this.#onChoose?.(id) },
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

  #draw(colors) {
    const [glow, leds] = [this.#glow, this.#leds].map((canvas) => canvas.getContext('2d'));
    [glow, leds].forEach((context) => context.clearRect(0, 0, this.#space.width, this.#layout.height));
    if (this.#layout.pitch < SMALLEST_DOT_PITCH && !this.#layout.isShape) {
      this.#drawBands(leds, colors);
    } else {
      this.#drawDots(leds, colors);
    }
    glow.globalCompositeOperation = 'lighter';
    [0, 1].forEach(() => glow.drawImage(this.#leds, 0, 0, this.#space.width, this.#layout.height));
  }

  /** An LED that is dark is still seen, as a grey lens. */
  #lookOf(led, colors) {
    const shade = this.#own?.has(led) === false ? SHADED : 1;
    const [red, green, blue] = [colors[led * 3], colors[led * 3 + 1], colors[led * 3 + 2]];
    const strength = Math.max(red, green, blue) / 255;
    const lens = LENS * Math.max(0, 1 - 3 * strength);
    return { red: red + lens, green: green + lens, blue: blue + lens * 1.2, strength, shade };
  }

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
    pixels.getContext('2d').putImageData(image, 0, 0);
    // Where LEDs share a pixel of the screen, they are blended, so that none is left out.
    context.imageSmoothingEnabled = pitch * devicePixelRatio < 1;
    context.globalAlpha = 1;
    tops.forEach((top, row) => context.drawImage(pixels, 0, row, columns, 1, left, top, columns * pitch, thickness));
  }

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
