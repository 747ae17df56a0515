/** Whether the text holds a number that is almost never meant to be public. */
export function hasIdentifier(text: string): boolean {
  return /(?<!\d)(?!000|666|9)\d{3}-(?!00)\d{2}-(?!0000)\d{4}(?!\d)/.test(text);
}
