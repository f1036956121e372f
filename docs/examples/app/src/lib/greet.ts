const MARK = '!';

// #region greet
export function greet(name: string): string {
  return `Hello, ${name}${MARK}`;
}
// #endregion
