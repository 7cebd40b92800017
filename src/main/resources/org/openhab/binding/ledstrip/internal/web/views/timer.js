// The sleep timer.

import { button, card } from '../controls.js';
import { h, setText } from '../dom.js';
import { duration } from '../lights.js';
import { t } from '../texts.js';

const TIMES = [300, 900, 1800, 3600];

/** @type {Card} */
export default {
  inside: 'more',
  create({ send }) {
    const state = h('p.hint');
    const cancel = button(t('page.timer.cancel'), () => send('timer', 0));
    const times = TIMES.map((time) => button(duration(time), () => send('timer', time)));
    return {
      element: card(t('page.timer.sleep-timer'), state, h('div.row.timer', times, cancel)),
      show({ channels }) {
        const left = parseFloat(channels.timer);
        setText(state, left > 0 ? t('page.timer.goes-dark', duration(left)) : t('page.timer.fade-light-out'));
        cancel.hidden = !(left > 0);
      },
    };
  },
};
