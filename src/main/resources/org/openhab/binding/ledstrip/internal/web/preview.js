// The page: what it says of its connection, around either all controls or the bare LEDs of a widget.
// @ts-nocheck

import { h, setText } from './dom.js';
import { Feed } from './feed.js';
import { useToken } from './server.js';
import { SignIn } from './sign-in.js';
import { t } from './texts.js';

const options = new URLSearchParams(location.search);
const only = options.get('strip') ?? '';
const compact = options.has('compact');
const { Page } = await import(compact ? './compact.js' : './page.js');

const notice = h('p#notice.notice', { role: 'alert', hidden: true });
const wayOn = h('a', { href: '/ledstrip', target: '_top' }, t('Show all lights'));
const empty = h('div#empty.empty', { hidden: true }, h('p'), wayOn);
const signIn = new SignIn(() => feed.restart());

const feed = new Feed(only, {
  data(data, settled) {
    showState('live');
    empty.hidden = data.strips.length > 0;
    wayOn.hidden = !only;
    setText(
      empty.firstChild,
      only
        ? t('No strip with the id “{0}” is running.', only)
        : t('No strip is running. Add one, and it appears here.'),
    );
    page.show(data, settled);
  },
  locked(tokenWasRefused) {
    showState('locked');
    empty.hidden = true;
    page.show({ strips: [] }, true);
    signIn.open(tokenWasRefused);
  },
  busy: (reason) => showState('waiting', reason),
  lost: () => showState('lost', t('The connection is lost. Trying again…')),
});
const page = new Page(feed);

function showState(state, message = '') {
  if (document.body.dataset.state !== state) {
    document.body.dataset.state = state;
    signIn.close();
  }
  setText(notice, message);
  notice.hidden = !message;
  if (message) {
    page.showLost();
  }
}

/** Takes #token=… out of the address, so that it is not bookmarked or shared by mistake. */
function start() {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  history.replaceState(history.state, '', location.pathname + location.search);
  if (token) {
    useToken(token);
  }
  feed.restart();
}

document.title = t('LED strips');
document.documentElement.classList.toggle('compact', compact);
document.body.append(...page.above, notice, signIn.element, empty, page.element);
window.addEventListener('hashchange', start);
start();
