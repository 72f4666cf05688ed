/** An action throws an error, rejects with one, or returns one message or a list of messages. */
async function messagesOf(action) {
  let result;
  try {
    result = await action();
  } catch (error) {
    if (!['MoneyError', 'ConfigError'].includes(error.name)) throw error;
    return [error.code ? `${error.code}: ${error.message}` : error.message];
  }
  const messages = [result].flat();
  if (messages.length > 0 && messages.every((message) => typeof message === 'string')) return messages;
  throw new Error(`This case gave no message: ${action}`);
}

/** Runs the actions in order, and returns each message that they give once. */
export async function provoke(actions) {
  const messages = new Set();
  for (const action of actions) for (const message of await messagesOf(action)) messages.add(message);
  return [...messages];
}
