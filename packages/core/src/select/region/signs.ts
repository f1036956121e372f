// Splits a line into a comment's signs and its text. The signs of all languages are tried, as a file may mix several.

/** A line in its parts: `  <!-- #region a -->` has the lead `  <!-- #`, the text `region a` and the tail `-->`. */
export interface Comment {
  /** The indentation and the opening signs, with a `#`, `[` or `--` that the text starts with. */
  lead: string;
  text: string;
  tail: string;
  /** False if the lead is empty, or could be a bullet or a bracket, as in `* region a`. */
  isSurelyComment: boolean;
}

/** What opens a comment in common languages. No double quote: a line of a string is not a comment. */
const LEAD = /^[\s/*#<!;%'({:[-]*(?:@?REM\s+#?)?/i;
const TAIL = /(?:\*\/\}?|-->|\*\)|-\}|#\}|%\}|#>)$/;
/** The end of a lead that surely opens a comment. */
const COMMENT_SIGN = /(?:#|\/\/|\/\*|\(\*|--|[;%']|REM)$/i;

/** The comments of template languages. Both signs must be on the line, as `{{#region}}` and `<% region %>` are code. */
const TEMPLATE_COMMENTS: [opening: RegExp, closing: RegExp][] = [
  [/^\s*@\*/, /\*@$/], // Razor
  [/^\s*\{\{~?(?:!(?:--)?|--)/, /(?:--)?~?\}\}$/], // Handlebars, Mustache and Blade
  [/^\s*\{\{(?:- )?\/\*/, /\*\/(?: -)?\}\}$/], // Go, Helm and Hugo
  [/^\s*\{#[-+~]?/, /[-+~]?#\}$/], // Jinja, Twig, Nunjucks and Django
  [/^\s*\{%-? *comment *-?%\}/, /\{%-? *endcomment *-?%\}$/], // Liquid and Django
  [/^\s*\{%-? *#/, /-?%\}$/], // Liquid
  [/^\s*<%(?:!?--|[-_]? *(?:#|\/[/*]))/, /(?:--|\*\/ ?)?[-_]?%>$/], // JSP, ASP.NET, HEEx, ERB and EJS
  [/^\s*<\?(?:php)? *(?:#|\/[/*])/, /(?:\*\/ ?)?\?>$/], // PHP
  [/^\s*\{\*/, /\*\}$/], // Smarty and Latte
  [/^\s*#\*/, /\*#$/], // Velocity
  [/^\s*<!--(?:\/\*|-)/, /(?:\*\/|-)-->$/], // Thymeleaf and ColdFusion
  [/^\s*\{ +\/\*/, /\*\/ +\}$/], // JSX, with spaces
  [/^\s*"\/\/(?= ?#)/, /" ?: ?"",?$/], // A key that stands for a comment in JSON
];

export function commentOn(line: string): Comment {
  const trimmed = line.trimEnd();
  const [opening, closing = TAIL] = TEMPLATE_COMMENTS.find((pair) => pair.every((sign) => sign.test(trimmed))) ?? [];
  const signs = opening?.exec(line)?.[0] ?? '';
  const lead = signs + (LEAD.exec(line.slice(signs.length))?.[0] ?? '');
  const rest = trimmed.slice(lead.length);
  const tail = closing.exec(rest)?.[0] ?? '';
  const text = rest.slice(0, rest.length - tail.length).trimEnd();
  return { lead, text, tail, isSurelyComment: signs !== '' || COMMENT_SIGN.test(lead.trimEnd()) };
}
