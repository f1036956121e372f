import { parseXml, XmlElement } from '@rgrove/parse-xml';
import type { Element, Properties } from 'hast';
import { element } from './element.ts';
import { paintedIcon } from './icon-paint.ts';
import { PLAIN_ICONS } from './icon-set.ts';

/** Attributes that SVG editors left in the icons. They are dropped, as JSX rejects `style` strings and colons. */
const LEFTOVER = /^(?:style|class|color|xml|data-|aria-)/;

/** The icons of one tree. Each shape is in the page once, and the rows refer to it. */
export class Sprite {
  readonly #used = new Set<string>();
  readonly #idPrefix: string;

  constructor(idPrefix: string) {
    this.#idPrefix = idPrefix;
  }

  /** The `<svg>` that shows an icon in a row. */
  use(icon: string): Element {
    this.#used.add(icon);
    const className = ['ruut-icon', ...(icon === PLAIN_ICONS.folder ? ['ruut-folder'] : [])];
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
  // Many icons use the same ids inside, such as `a` for a gradient, so each gets the symbol's id as a prefix.
  const svg = paintedIcon(icon).replace(/(?<= id="|url\(#|href="#)/g, `${id}-`);
  const { properties, children } = toHast(parseXml(svg).root as XmlElement);
  const { width: _width, height: _height, ...shared } = properties;
  return element('symbol', { ...shared, id }, ...children);
}

function toHast({ name, attributes, children }: XmlElement): Element {
  const shapes = children.filter((child) => child instanceof XmlElement);
  return element(name, toProperties(attributes), ...shapes.map(toHast));
}

/** `fill-rule` becomes `fillRule`, as hast and React spell it, and `xlink:href` becomes `href`. */
function toProperties(attributes: Record<string, string>): Properties {
  const properties: Properties = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (LEFTOVER.test(name)) continue;
    properties[name.replace('xlink:', '').replace(/-(.)/g, (_, letter) => letter.toUpperCase())] = value;
  }
  return properties;
}
