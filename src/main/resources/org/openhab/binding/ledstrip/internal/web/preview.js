// The page: what it says of its connection, around either all controls or the bare LEDs of a widget.

import { h, setText } from './dom.js';
import { Feed } from './feed.js';
import { NO_DATA } from './lights.js';
import { useToken } from './server.js';
import { SignIn } from './sign-in.js';
import { t } from './texts.js';

const options = new URLSearchParams(location.search);
const only = options.get('strip') ?? '';
const compact = options.has('compact');
const { Page } = await (compact ? import('./compact.js') : import('./page.js'));

const notice = h('p#notice.notice', { role: 'alert', hidden: true });
const whyEmpty = h('p');
const wayOn = h('a', { href: '/ledstrip', target: '_top' }, t('page.preview.show-all-lights'));
const empty = h('div#empty.empty', { hidden: true }, whyEmpty, wayOn);
const signIn = new SignIn(() => feed.restart());

const feed = new Feed(only, {
  data(data, settled) {
    showState('live');
    empty.hidden = data.strips.length > 0;
    wayOn.hidden = !only;
    setText(whyEmpty, only ? t('page.preview.no-light-id', only) : t('page.preview.no-strip-running'));
    page.show(data, settled);
  },
  locked(tokenWasRefused) {
    showState('locked');
    empty.hidden = true;
    page.show(NO_DATA, true);
    signIn.open(tokenWasRefused);
  },
  busy: (reason) => showState('waiting', reason),
  lost: () => showState('lost', t('page.preview.connection-lost-trying')),
});
/** @type {{above: Node[], element: Node, below: Node[], show(data: Data, settled: boolean): void, showLost(): void}} */
const page = new Page(feed);

/** @param {string} state */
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

document.title = t('page.page.led-strips');
document.documentElement.classList.toggle('compact', compact);
document.body.append(...page.above, notice, signIn.element, empty, page.element, ...page.below);
window.addEventListener('hashchange', start);
start();
