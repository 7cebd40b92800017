// Two handles light a range on the strip, which can then go to the Inbox.
// @ts-nocheck

import { field, form } from '../controls.js';
import { h, setText } from '../dom.js';
import { ledCount } from '../lights.js';
import { t } from '../texts.js';
import { GREEN, RED, WHITE } from './pattern.js';

export function pickSegment(dialogue) {
  const { id, leds } = dialogue.strip;
  const ends = [Math.floor(leds / 4), Math.floor((3 * leds) / 4)];
  const names = [t('First LED'), t('Last LED')];
  const inputs = (type) =>
    names.map((name, end) =>
      h('input', {
        type,
        name: `${type}-${end}`,
        min: 0,
        max: leds - 1,
        required: true,
        'aria-label': name,
        oninput: ({ target }) => move(end, target),
      }),
    );
  const [handles, numbers] = [inputs('range'), inputs('number')];
  const track = h('div.handles', handles);
  const summary = h('p.hint');
  const entry = h('pre');
  const range = () => ends.join('-');

  function move(end, source) {
    if (source?.validity.valid === false) {
      return;
    }
    ends[end] = source?.valueAsNumber ?? ends[end];
    const [first, last] = ends;
    [handles, numbers].forEach((pair) =>
      pair.forEach((input, index) => input === source || (input.value = ends[index])),
    );
    track.style.setProperty('--from', Math.min(first, last) / (leds - 1 || 1));
    track.style.setProperty('--to', Math.max(first, last) / (leds - 1 || 1));
    const count = ledCount(Math.abs(last - first) + 1);
    setText(summary, last < first ? t('{0}, running backwards', count) : count);
    setText(entry, dialogue.inOpenHab ? `range: ${range()}` : `{"id": "part", "range": "${range()}"}`);
    dialogue.pattern.show([first, last, WHITE], [last, last, RED], [first, first, GREEN]);
  }

  async function offer({ label }) {
    await dialogue.remote.post('segment', { light: id, label, range: range() });
    dialogue.conclude(
      t('“{0}” is in the Inbox. Add it there to make it a thing.', label),
      h('a', { href: '/settings/things/inbox', target: '_top' }, t('Open the Inbox')),
    );
  }

  const name = h('input', { name: 'label', required: true, maxLength: 64, placeholder: t('Shelf') });
  const byHand = dialogue.inOpenHab
    ? t('Add a segment thing with this range. An administrator who is signed in to Main UI can offer it from here.')
    : t('Add this to the strip’s segments in the file, and start serve again.');
  dialogue.say(
    t('Drag the handles until the part that you want is lit, from green to red.'),
    track,
    h('div.row', field(names[0], numbers[0]), field(names[1], numbers[1])),
    summary,
    dialogue.maySave
      ? form('segment', offer, h('div.row', field(t('Name'), name), h('button.primary', t('Offer to the Inbox'))))
      : h('div.stack', h('p.hint', byHand), entry),
  );
  move(0);
}
