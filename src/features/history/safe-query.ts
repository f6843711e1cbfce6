/** The words of a name that tell of a secret: `token`, `access_token`, `X-Amz-Signature`, `apiKey`. */
const SECRET =
  /(token|secret|signature|nonce|password|passwd|passcode|credentials?|apikey|sessid|sessionid|assertion)$|(^| )(sig|hmac|jwt|otp|auth|authorization|csrf|xsrf|pwd|sid|(api|access|private|auth) key|session id|code verifier|saml\w*)( |$)|^(key|pass|pin|session|ticket|x amz .*|x goog .*|oauth .*)$/;
const TRACKING =
  /^(utm|mc|mtm|pk|hsa|gad) |^(ga|gl|hsenc|hsmi|[gd]clid|[gw]braid|(fb|ms|tt|tw|y)cl[ik]+d|igshid|srsltid|mkt tok|li fat id)$/;
/** A signed token, or an address with a secret of its own, as in `next=/a?token=1`. */
const SECRET_VALUE = /^eyJ[\w-]+\.[\w-]+\.|[?&#][\w-]*(token|secret|signature|nonce|password)=/i;

const wordsOf = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .trim()
    .toLowerCase();

function isSafe(name: string, value: string, all: URLSearchParams): boolean {
  // Alone they are ordinary filters. Together they are the answer to a sign-in.
  const isSignIn =
    all.has('code') && ['state', 'scope', 'session_state'].some((one) => all.has(one));
  if (isSignIn && /^(code|state|session_state)$/.test(name)) return false;
  const words = wordsOf(name);
  return !SECRET.test(words) && !TRACKING.test(words) && !SECRET_VALUE.test(value);
}

/** A query without credentials and tracking. With `only`, with just those parameters. It keeps its spelling. */
export function safeQuery(query: string, only?: readonly string[]): string {
  const all = new URLSearchParams(query);
  const kept = query
    .slice(1)
    .split('&')
    .filter((pair) =>
      [...new URLSearchParams(pair)].some(([name, value]) =>
        // "tags" also stands for "tags[]" and "tags[0]".
        only
          ? only.includes(name) || only.includes(name.replace(/\[.*/, ''))
          : isSafe(name, value, all),
      ),
    );
  return kept.length ? `?${kept.join('&')}` : '';
}

/** The same for a whole address: its query, that of a route in its hash, and a hash such as `#access_token=1`. */
export const safeAddress = (address: string): string =>
  address
    .replace(/\?[^#]*/g, (query) => safeQuery(query))
    .replace(/#(?!!?\/)(.*=.*)/, (_, pairs: string) => safeQuery(`?${pairs}`).replace('?', '#'));
