/** Sends one part, and gives the answer to the whole sending with this part's place in it. */
type Gatherer<Key, Part, Result> = (key: Key, part: Part) => Promise<[result: Result, place: number]>;

/** Collects the parts that come for a key while `wait` is pending, and sends them together. */
export function gather<Key extends object, Part, Result>(
  wait: () => Promise<unknown>,
  send: (key: Key, parts: Part[]) => Promise<Result>,
): Gatherer<Key, Part, Result> {
  const waiting = new WeakMap<Key, { parts: Part[]; result: Promise<Result> }>();
  return async (key, part) => {
    let gathering = waiting.get(key);
    if (!gathering) {
      const parts: Part[] = [];
      const result = wait().then(() => {
        waiting.delete(key);
        return send(key, parts);
      });
      gathering = { parts, result };
      waiting.set(key, gathering);
    }
    const place = gathering.parts.push(part) - 1;
    return [await gathering.result, place];
  };
}
