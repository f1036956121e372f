/** A fence that nothing in the content can close: the given one, or a longer one of the same character. */
export function fenceAround(content: string, fence = '```'): string {
  if (!content.includes(fence)) return fence;
  let longest = 0;
  for (const [run] of content.matchAll(fence[0] === '~' ? /~+/g : /`+/g)) longest = Math.max(longest, run.length);
  return fence.charAt(0).repeat(longest + 1);
}

/** A fenced code block, with no final line end. */
export function fenced(content: string, info: string, shortest = info.includes('`') ? '~~~' : '```'): string {
  const fence = fenceAround(content, shortest);
  return `${fence}${info}\n${content}${content && '\n'}${fence}`;
}
