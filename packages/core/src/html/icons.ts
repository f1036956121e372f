import type { Element, Properties } from 'hast';
import { element } from './element.ts';
import { paintedIcon } from './icon-paint.ts';
import { PLAIN } from './icon-set.ts';

/** The set's files are minified, and hold tags alone: no text, comment or entity. */
const TAG = /<(\/?)(\w+)([^>]*?)(\/?)>/g;
const ATTRIBUTE = /([\w:-]+)="([^"]*)"/g;
/** What editors left behind. JSX rejects a `style` string and a name with a colon. */
const LEFTOVER = /^(?:style|class|color|xml|data-|aria-)/;

/** The icons of one tree. Each shape is in the page once, and the rows refer to it. */
export class Sprite {
  readonly #used = new Set<string>();
  readonly #idPrefix: string;

  constructor(idPrefix: string) {
    this.#idPrefix = idPrefix;
  }

  /** What a row shows. */
  use(icon: string): Element {
    this.#used.add(icon);
    const className = ['ruut-icon', ...(icon === PLAIN.folder ? ['ruut-folder'] : [])];
    return element(
      'svg',
      { className, width: 16, height: 16, ariaHidden: 'true' },
      element('use', { href: `#${this.#idPrefix}-${icon}` }),
    );
  }

  /** The shapes of the icons used so far, if there are any. */
  shapes(): Element | undefined {
    if (this.#used.size === 0) return undefined;
    const symbols = [...this.#used].map((icon) => symbol(icon, `${this.#idPrefix}-${icon}`));
    return element('svg', { className: ['ruut-sprite'], width: 0, height: 0, ariaHidden: 'true' }, ...symbols);
  }
}

function symbol(icon: string, id: string): Element {
  // Many icons call a gradient `a`, so an inner id starts with the symbol's own.
  const { properties, children } = readSvg(paintedIcon(icon).replace(/(?<= id="|url\(#|href="#)/g, `${id}-`));
  const { width: _width, height: _height, ...shared } = properties;
  return element('symbol', { ...shared, id }, ...children);
}

function readSvg(svg: string): Element {
  const document = element('', {});
  const open = [document];
  for (const [, closes, name = '', attributes = '', isEmpty] of svg.matchAll(TAG)) {
    if (closes) open.pop();
    else {
      const node = element(name, readAttributes(attributes));
      open.at(-1)?.children.push(node);
      if (!isEmpty) open.push(node);
    }
  }
  return document.children[0] as Element;
}

/** `fill-rule` becomes `fillRule`, as hast and React spell it, and `xlink:href` becomes `href`. */
function readAttributes(text: string): Properties {
  const properties: Properties = {};
  for (const [, name = '', value] of text.matchAll(ATTRIBUTE)) {
    if (LEFTOVER.test(name)) continue;
    properties[name.replace('xlink:', '').replace(/-(.)/g, (_, letter) => letter.toUpperCase())] = value;
  }
  return properties;
}
