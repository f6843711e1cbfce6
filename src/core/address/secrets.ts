/** Decides whether a parameter stays in an address. */
export type ParameterTest = (name: string, value: string) => boolean;

const SECRET_NAME = RegExp(
  [
    /passw(or)?d|passcode|passphrase|saml|sess(ion)? ?id|code verifier/,
    /(token|secret|signature|nonce|credential|assertion)s?\b/,
    /(api|access|private|auth) ?key/,
    /(oob|auth\w*|access|reset|verif\w*|confirm\w*|activation|invit\w*|recovery|login) ?(code|key)/,
    /\b(sig|hmac|jwt|otp|pwd|csrf|xsrf|sid|authorization)\b|^(pass|pin)$|^(x amz|x goog|oauth) /,
  ]
    .map(({ source }) => source)
    .join('|'),
);
/** These only say where a list goes on. */
const PAGING_NAME = /(pag(e|ing|ination)|next|prev\w*|continuation|cursor|skip) ?token$/;
const SIGNED_TOKEN = /^eyJ[\w-]+\.[\w-]+\./;

/** `user[newPassword1]` has the words "user new password". */
export const wordsOf = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^a-z]+/gi, ' ')
    .trim()
    .toLowerCase();

const isSecretName = (words: string): boolean =>
  SECRET_NAME.test(words) && !PAGING_NAME.test(words);

/** Whether a parameter is a credential wherever it comes from, or holds an address that has one. */
export const isSecret: ParameterTest = (name, value) =>
  SIGNED_TOKEN.test(value) ||
  [
    name,
    ...(value
      .replace(/%(3f|26)/gi, '&')
      .replace(/%3d/gi, '=')
      .match(/[?&#;][^?&#;=]+=/g) ?? []),
  ].some((one) => isSecretName(wordsOf(one)));

/** A query with only the parameters that pass. They keep their spelling. */
export function filterQuery(query: string, passes: ParameterTest): string {
  const kept = query
    .slice(1)
    .split('&')
    .filter((pair) => [...new URLSearchParams(pair)].some(([name, value]) => passes(name, value)));
  return kept.length ? query[0] + kept.join('&') : '';
}

/** The same for all of an address: `;a=1` in a path, a query, a route in the hash, and a hash such as `#a=1`. */
export const filterAddress = (address: string, passes: ParameterTest): string =>
  address
    .replace(/^[^?#]*|#!?\/[^?]*/g, (path) =>
      path.replace(/;[^;/=]+=[^;/]*/g, (pair) => filterQuery(pair, passes)),
    )
    .replace(/\?[^#]*|#(?!!?\/)[^#=]*=.*/g, (query) => filterQuery(query, passes));
