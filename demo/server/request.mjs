/** A request that the server turns down, with the status and the reason to answer with. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** The fields of a URL-encoded or multipart body of at most `limit` bytes. */
export async function readForm(request, limit) {
  const chunks = [];
  let size = 0;
  // The excess is read and dropped, because a browser shows no answer to a request that it could not finish.
  for await (const chunk of request) if ((size += chunk.length) <= limit) chunks.push(chunk);
  if (size > limit) throw new Refusal(413, `The request is over the limit of ${limit / 1e6} MB.`);
  const headers = { 'content-type': request.headers['content-type'] ?? '' };
  return new Response(Buffer.concat(chunks), { headers }).formData().catch(() => {
    throw new Refusal(400, 'The body is not a form.');
  });
}
