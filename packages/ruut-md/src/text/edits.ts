/** Replaces a range of a text. All else stays as it is, to the byte. */
export interface Edit {
  start: number;
  end: number;
  text: string;
  /**
   * Set when the edit cannot change how the rest of the page is read, so that the page need not be parsed again. That
   * is so when its text is a closed fence, between two markers in the first column.
   */
  sealed?: boolean;
  /**
   * Set when the edit takes out a line, such as a marker, that kept two blocks apart. It is the prefix of their list
   * item or quote, for the blank line that may have to take its place.
   */
  seam?: string;
}

export function changes(text: string, edit: Edit): boolean {
  return edit.seam !== undefined || text.slice(edit.start, edit.end) !== edit.text;
}

/** The edits may be in any order, but must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** The edits in order, each with the offset at which its text ends in the result. */
export function offsetsAfter(edits: readonly Edit[]): [edit: Edit, end: number][] {
  let shift = 0;
  return edits
    .toSorted((a, b) => a.start - b.start)
    .map((edit) => {
      shift += edit.text.length - (edit.end - edit.start);
      return [edit, edit.end + shift];
    });
}
