/** Returns the text of a response, or `undefined` if it is longer than `maxBytes`. */
export async function readText(response: Response, maxBytes: number): Promise<string | undefined> {
  const body = response.body as ReadableStream<Uint8Array> | null | undefined;
  if (body === null) return '';
  const canStream = typeof body?.getReader === 'function' && typeof TextDecoder === 'function';
  return canStream ? readStream(body, maxBytes) : readWhole(response, maxBytes);
}

async function readStream(body: ReadableStream<Uint8Array>, maxBytes: number): Promise<string | undefined> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    bytes += piece.value.length;
    if (bytes > maxBytes) return undefined;
    text += decoder.decode(piece.value, { stream: true });
  }
  return text + decoder.decode();
}

/** React Native has no streams. It cannot stop a long download early, but the text is still refused. */
async function readWhole(response: Response, maxBytes: number): Promise<string | undefined> {
  if (Number(response.headers.get('content-length')) > maxBytes) return undefined;
  const text = await response.text();
  return text.length > maxBytes || utf8Length(text) > maxBytes ? undefined : text.replace(/^\uFEFF/, '');
}

function utf8Length(text: string): number {
  let bytes = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const isHalfOfPair = unit >= 0xd800 && unit <= 0xdfff;
    bytes += unit < 0x80 ? 1 : unit < 0x800 || isHalfOfPair ? 2 : 3;
  }
  return bytes;
}
