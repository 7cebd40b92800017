// The day's white: its switch, and its curve to drag and save.

import { button, card, field, form, Slider, Switch } from '../controls.js';
import { clock, DayChart, textOf } from '../day-chart.js';
import { h, setText } from '../dom.js';
import { asJson, ask, route } from '../server.js';
import { t } from '../texts.js';

const REFRESH_MILLIS = 60000;

class DayView {
  #context;
  #switch;
  /** @type {DayJson | undefined} */
  #day;
  /** @type {{light: OpenLight, data: Data} | undefined} */
  #open;
  #chosen = 0;
  #isDraft = false;
  #asked = 0;
  #refreshAt = 0;
  #sun = h('p.hint');
  #text = h('textarea', { name: 'curve', spellcheck: false, onchange: () => this.#redraw() });
  #editor = h('details.day-points');
  #chart = new DayChart({
    choose: (index) => {
      this.#chosen = index;
      this.#draw();
    },
    moving: () => this.#write(),
    moved: () => this.#isDraft && this.#redraw(),
  });
  #white = new Slider(
    { name: 'point-white', label: t('page.day.white-point'), min: 2000, max: 6500, step: 50, format: (k) => `${k} K` },
    (kelvin) => this.#edit((points) => (points[this.#chosen].kelvin = kelvin)),
  );
  #remove = button(t('page.day.remove-point'), () => this.#edit((points) => points.splice(this.#chosen, 1)));

  /** @param {Context} context */
  constructor(context) {
    this.#context = context;
    this.#switch = new Switch(t('page.day.day-white'), (on) => context.send('adaptive', on ? 'ON' : 'OFF'));
    this.#text.oninput = () => (this.#isDraft = true);
    this.element = card(
      '',
      h('header.row', h('h3', t('page.day.day-white')), this.#switch.element),
      h('p.hint', t('page.day.about')),
      this.#chart.element,
      this.#sun,
      this.#editor,
    );
    this.#editor.append(
      h('summary', t('page.day.change-curve')),
      form(
        'day',
        ({ curve }) => this.#store(curve.trim().replace(/[;\s]*\n\s*/g, '; ')),
        this.#white.element,
        field(t('page.day.points'), this.#text),
        h(
          'div.row',
          button(t('page.day.add-point'), () => this.#add()),
          this.#remove,
          button(t('page.day.discard'), () => this.#discard()),
          h('button.primary', t('page.day.save-curve')),
        ),
      ),
    );
  }

  #discard() {
    this.#isDraft = false;
    this.#load('').catch((refusal) => this.#context.remote.complain(refusal));
  }

  /** Half way from the chosen one to the next. */
  #add() {
    this.#edit((points) => {
      const from = points[this.#chosen];
      const to = points[(this.#chosen + 1) % points.length];
      const offset = from.minute + Math.round(((to.minute - from.minute + 1440) % 1440 || 1440) / 10) * 5;
      const brightness = Math.round((from.brightness + to.brightness) / 2);
      points.splice(++this.#chosen, 0, { ...from, sun: '', offset, brightness });
    });
  }

  /** @param {(points: DayPoint[]) => unknown} change */
  #edit(change) {
    if (this.#day) {
      change(this.#day.points);
      this.#write();
      this.#redraw();
    }
  }

  /** A curve that was dragged is not saved yet, so the way to save it comes into sight. */
  #write() {
    this.#asked++;
    this.#isDraft = true;
    this.#text.value = this.#day?.points.map(textOf).join('\n') ?? '';
    this.#editor.open = true;
  }

  #redraw() {
    this.#load(this.#text.value).catch((refusal) => this.#context.remote.complain(refusal));
  }

  /**
   * The server places the points, so the picture is what the light would do.
   * @param {string} curve empty for the light's own
   */
  async #load(curve) {
    const turn = ++this.#asked;
    /** @type {DayJson} */
    const day = await (await ask(route('day', { light: this.#open?.light.id ?? '', curve }))).json();
    if (turn === this.#asked) {
      this.#day = day;
      this.#text.value = this.#isDraft ? this.#text.value : day.points.map(textOf).join('\n');
      this.#draw();
    }
  }

  #draw() {
    const day = this.#day;
    if (day) {
      this.#chosen = Math.min(this.#chosen, day.points.length - 1);
      this.#chart.show(day, this.#chosen);
      this.#text.rows = day.points.length + 1;
      this.#white.show(day.points[this.#chosen].kelvin);
      this.#remove.disabled = day.points.length === 1;
      const sun = t('page.day.today-sun-rises', clock(day.sunrise), clock(day.sunset));
      const cure = this.#open?.data.openhab
        ? t('page.day.real-sunrise-sunset')
        : t('page.day.real-sunrise-sunset-start');
      setText(this.#sun, day.located ? sun : cure);
    }
  }

  /** @param {string} dayCurve */
  async #store(dayCurve) {
    if (!this.#open) {
      return '';
    }
    const { light, data } = this.#open;
    await this.#load(dayCurve);
    let note = '';
    if (data.openhab) {
      const address = `/rest/things/${encodeURIComponent(light.id)}`;
      const { editable, configuration } = await (await ask(address)).json();
      if (!editable) {
        throw new Error(t('page.day.thing-comes-from'));
      }
      await ask(`${address}/config`, asJson({ ...configuration, dayCurve }, 'PUT'));
    } else if (data.saves && !light.strip.parts) {
      note = await this.#context.remote.post('settings', { light: light.id, settings: { dayCurve }, save: true });
    } else {
      throw new Error(t('page.day.put-points-light'));
    }
    this.#isDraft = false;
    this.#refreshAt = performance.now() + REFRESH_MILLIS;
    return `${t('page.day.saved')} ${note}`;
  }

  /** @type {ViewBody['show']} */
  show(light, data) {
    this.#open = { light, data };
    this.#switch.show(light.channels.adaptive === 'ON');
    this.#editor.hidden = this.#chart.element.inert = data.role !== 'administrator';
    if (performance.now() >= this.#refreshAt && !this.#isDraft) {
      this.#refreshAt = performance.now() + REFRESH_MILLIS;
      this.#load('').catch(() => (this.#refreshAt = performance.now() + 2000));
    }
  }
}

/** @type {Card} */
export default { inside: 'more', create: (context) => new DayView(context) };
