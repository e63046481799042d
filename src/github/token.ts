const TOKEN_VARIABLES = ['INPUT_TOKEN', 'GITHUB_TOKEN', 'GH_TOKEN'];
const RUNNER_SECRETS = ['ACTIONS_RUNTIME_TOKEN', 'ACTIONS_ID_TOKEN_REQUEST_TOKEN'];

/** No real token is this short, and blotting out a short word would garble the report. */
const MIN_TOKEN_LENGTH = 10;

/** Returns the token and removes every copy from the environment, which the compiler would inherit. */
export function takeToken(environment: NodeJS.ProcessEnv): string | undefined {
  const token = (environment.INPUT_TOKEN ?? environment.GITHUB_TOKEN)?.trim() || undefined;
  for (const name of [...TOKEN_VARIABLES, ...RUNNER_SECRETS]) delete environment[name];
  for (const [name, value = ''] of Object.entries(environment)) {
    if (formsOf(token).some((form) => value.includes(form))) delete environment[name];
  }
  return token;
}

/** The token as git sends it, and as actions/checkout leaves it in `.git/config`. */
export function basicCredentials(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

/** A copy of plain data without the token. An `#include` or a `#line` can name a file that holds it. */
export function redact<Data>(data: Data, token: string | undefined): Data {
  const forms = formsOf(token);
  const clean = (text: string): string =>
    forms.reduce((rest, form) => rest.replaceAll(form, '***'), text).replace(/(AUTHORIZATION: basic )\S+/gi, '$1***');
  return JSON.parse(JSON.stringify(data), (_, value: unknown) => (typeof value === 'string' ? clean(value) : value));
}

function formsOf(token: string | undefined): string[] {
  return token && token.length >= MIN_TOKEN_LENGTH ? [token, basicCredentials(token).replace(/=+$/, '')] : [];
}
