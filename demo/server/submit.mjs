import { readForm } from './request.mjs';

// Room for the largest document the editor opens, percent-encoded.
const LIMIT = 32e6;

/** Answers with the fields as plain text, so that nothing in them can run. */
export async function showSubmission(request, response) {
  const fields = [...(await readForm(request, LIMIT))].map(
    ([name, value]) =>
      `--- ${name} ---\n${typeof value === 'string' ? value : `${value.name} (${value.size} bytes)`}\n`,
  );
  response.writeHead(200, { 'content-type': 'text/plain; charset=utf-8' });
  response.end(['The server received:\n', ...fields].join('\n'));
}
