/** Beside the page, also behind a proxy. A URL that holds credentials could not be fetched. */
export const address = path => new URL(path, location.origin + location.pathname).href;

/** Throws the service's own message, with its status, unless the request succeeds. */
export async function request(path, options) {
  const response = await fetch(address(path), options).catch(() => {
    throw new Error('The service does not answer.');
  });
  if (response.ok) return response;
  const body = await response.json().catch(() => ({}));
  const message = response.status === 401
    ? 'The service asks for its token. Reload this page, and give the token as the password, with any name.'
    : body.errors?.join('\n') ?? `The service answered with the status ${response.status}.`;
  throw Object.assign(new Error(message), {status: response.status});
}

export const json = async (path, options) => (await request(path, options)).json();
