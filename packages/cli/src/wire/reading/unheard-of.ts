/**
 * These stand for every key, tag or value that a codec passes through without knowing it. One that
 * the other revision does declare came from a codec like that one, and so has the form it expects.
 */
export const UNKNOWN_NAME = "unheardOf";
export const UNKNOWN_NUMBER = 987654321;

export function isUnheardOf(value: unknown): boolean {
  return value === UNKNOWN_NAME || value === UNKNOWN_NUMBER;
}
