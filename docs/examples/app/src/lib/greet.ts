export const LANGUAGE = 'en';

// #region greet
export function greet(name: string): string {
  return `Hello, ${name}!`;
}
// #endregion
