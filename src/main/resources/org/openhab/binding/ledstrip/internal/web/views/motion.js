// What the sensors of a light's motions read, and a walk to try them with.

import { button, card, Switch } from '../controls.js';
import { h, setText, whenChanged } from '../dom.js';
import { ask, route } from '../server.js';
import { decimal, t } from '../texts.js';

const PAUSE_MILLIS = 300;

/** A light without a motion seldom gains one. */
const IDLE_MILLIS = 5000;

/** @type {(value?: number) => string} */
const stateOf = (value) =>
  value === undefined ? t('page.motion.no-reading') : value ? t('page.motion.somebody') : t('page.motion.quiet');

/** @type {(motion: MotionJson, remote: Context['remote']) => {element: HTMLElement, show(motion: MotionJson): void}} */
function motionCard({ id, label }, remote) {
  /** @type {(name: string, value: string) => unknown} */
  const send = (name, value) =>
    remote.post('motion', { motion: id, name, value }).catch((refusal) => remote.complain(refusal));
  const enabled = new Switch(t('page.motion.enabled'), (on) => send('enabled', on ? 'ON' : 'OFF'));
  const sensors = [
    t('page.motion.start'),
    t('page.motion.end'),
    t('page.motion.position'),
    t('page.motion.light-sensor'),
  ].map((name) => h('li', h('span.hint', name), h('b')));
  const warning = h('p.fault', { hidden: true });
  return {
    element: card(
      '',
      h('header.row', h('h3', t('page.motion.motion', label)), enabled.element),
      warning,
      h('ul.sensors', sensors),
      h('p.hint', t('page.motion.try-it')),
      h(
        'div.row',
        button(t('page.motion.walk-from-start'), () => send('walk', 'start')),
        button(t('page.motion.walk-from-end'), () => send('walk', 'end')),
      ),
    ),
    show(motion) {
      const { start, end, position, illuminance, dark } = motion;
      const lux = Math.round(illuminance ?? 0);
      const texts = [
        stateOf(start),
        stateOf(end),
        position === undefined ? '' : t('page.motion.m', decimal(position, 1)),
        illuminance === undefined ? '' : dark ? t('page.motion.lx', lux) : t('page.motion.lx-too-bright', lux),
      ];
      enabled.show(motion.enabled);
      setText(warning, motion.warning);
      warning.hidden = !motion.warning;
      sensors.forEach((sensor, index) => {
        sensor.hidden = !texts[index];
        sensor.classList.toggle('active', Boolean([start, end][index]));
        setText(/** @type {Element} */ (sensor.lastElementChild), texts[index]);
      });
    },
  };
}

/** @type {Card} */
export default {
  inside: 'more',
  create({ remote }) {
    const element = h('div.columns.motions', { hidden: true });
    /** @type {ReturnType<typeof motionCard>[]} */
    let cards = [];
    /** @type {MotionJson[]} */
    let motions = [];
    let askAt = 0;
    const fill = whenChanged((/** @type {string[][]} */ _names) => {
      cards = motions.map((motion) => motionCard(motion, remote));
      element.replaceChildren(...cards.map((one) => one.element));
      element.hidden = cards.length === 0;
    });
    return {
      element,
      async show({ id }) {
        if (performance.now() >= askAt) {
          askAt = Infinity;
          // The page as a whole tells of a server that does not answer.
          const answer = await ask(route('motions', { light: id })).catch(() => null);
          motions = answer ? (await answer.json()).motions : motions;
          askAt = performance.now() + (motions.length > 0 ? PAUSE_MILLIS : IDLE_MILLIS);
          fill(motions.map((motion) => [motion.id, motion.label]));
          cards.forEach((one, index) => one.show(motions[index]));
        }
      },
    };
  },
};
