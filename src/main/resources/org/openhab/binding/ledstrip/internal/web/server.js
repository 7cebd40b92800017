// Sends requests with the user's credentials: a token that they gave, or else their sign-in to Main UI.

import { t } from './texts.js';

const TOKEN_KEY = 'ledstrip-token';
const MAIN_UI_KEY = 'openhab.ui:refreshToken';
const PATIENCE_MILLIS = 10000;

/**
 * A throwaway where the browser refuses the storage.
 * @type {(name: 'localStorage' | 'sessionStorage') => Record<string, string>}
 */
export function storage(name) {
  try {
    return window[name] ?? {};
  } catch {
    return {};
  }
}

const tab = storage('sessionStorage');
/** @type {{with?: string, token?: Promise<string | undefined>}} */
let signedIn = {};

export class Refused extends Error {
  /** Whether the message is our server's. */
  isOurs = false;

  /**
   * @param {number} status 0 if there was no answer
   * @param {string} message
   */
  constructor(status, message, tokenWasRefused = false) {
    super(message);
    this.status = status;
    this.tokenWasRefused = tokenWasRefused;
  }
}

/** @param {string} token */
export function useToken(token) {
  // No token has other characters, and fetch would throw on some of them.
  tab[TOKEN_KEY] = token.trim().replace(/[^!-~]/g, '?');
}

/**
 * Main UI has the same origin, and gets its access token in the same way.
 * @param {boolean} renew
 */
function mainUiToken(renew) {
  const refreshToken = storage('localStorage')[MAIN_UI_KEY];
  if (renew || refreshToken !== signedIn.with) {
    const body = new URLSearchParams({
      grant_type: 'refresh_token',
      client_id: location.origin,
      redirect_uri: location.origin,
      refresh_token: refreshToken,
    });
    const token = refreshToken
      ? fetch('/rest/auth/token', { method: 'POST', body, signal: AbortSignal.timeout(PATIENCE_MILLIS) })
          .then(async (response) => (response.status === 400 ? undefined : (await response.json()).access_token))
          // While openHAB starts, it is worth another try.
          .catch(() => void (signedIn.with = undefined))
      : undefined;
    signedIn = { with: refreshToken, token };
  }
  return signedIn.token;
}

/**
 * Resolves to the response, or rejects with Refused.
 * @type {(address: string, options?: RequestInit, renew?: boolean) => Promise<Response>}
 */
export async function ask(address, { headers, ...options } = {}, renew = false) {
  const given = tab[TOKEN_KEY];
  const token = given ?? (await mainUiToken(renew));
  const response = await fetch(address, {
    headers: { ...headers, ...(token && { 'X-OPENHAB-TOKEN': token }) },
    signal: AbortSignal.timeout(PATIENCE_MILLIS),
    ...options,
  }).catch(() => {
    throw new Refused(0, t('page.server.server-did-not'));
  });
  if (response.ok) {
    return response;
  }
  if (response.status === 401 && token && !given && !renew) {
    return ask(address, { headers, ...options }, true);
  }
  if (response.status === 401) {
    delete tab[TOKEN_KEY];
  }
  const isOurs = response.headers.get('Content-Type')?.startsWith('text/plain');
  const reason = isOurs ? (await response.text()).trim() : t('page.server.server-answered-status', response.status);
  throw Object.assign(new Refused(response.status, reason, Boolean(given)), { isOurs });
}

/** @type {(name: string, query?: Query) => string} */
export const route = (name, query = {}) =>
  `/ledstrip/${name}?${new URLSearchParams(Object.entries(query).map(([key, value]) => [key, String(value)]))}`;

/** @param {object} body */
export const asJson = (body, method = 'POST') => ({
  method,
  headers: { 'Content-Type': 'application/json', Accept: 'application/json' },
  body: JSON.stringify(body),
});
