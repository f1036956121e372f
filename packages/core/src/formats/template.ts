import { quote, RuutError } from '../error.ts';

export type TemplatePart = string | { property: string };

/** Splits `{name} ({size})` into text and properties. `{{` and `}}` are braces. */
export function parseTemplate(template: string): TemplatePart[] {
  return Array.from(template.matchAll(/\{\{|\}\}|\{([^{}]+)\}|([{}])|[^{}]+/g), (match) => {
    const [text, property, stray] = match;
    if (property) return { property };
    if (!stray) return text === '{{' || text === '}}' ? text.charAt(0) : text;
    const advice = `write {property}, or ${stray}${stray} for a brace`;
    throw new RuutError(
      'template',
      `the template ${quote(template)} has a stray "${stray}" at character ${match.index + 1}; ${advice}`,
    );
  });
}
