import { iconSources, PLAIN_ICONS } from './icon-set.ts';

type Rgb = [red: number, green: number, blue: number];

const COLOUR = /(?<==")#(?:[\da-f]{3}){1,2}(?=")/gi;
/** A colour is a grey if its channels differ by no more than this. The icon set's greys are slightly blue. */
const GREY_SPREAD = 40;
/** A colour brighter than this, on a scale of 0 to 255, is hard to see on a light page. */
const MAX_BRIGHTNESS = 176;
const LETTERED_SQUARE = /viewBox="0 0 16 16"><path fill="(#\w+)" d="M2 2v12h12V2z/;
const INKS = new Map([
  ['javascript', '#222'],
  ['typescript', '#fff'],
]);

/** The SVG of an icon as a tree shows it. */
export function paintedIcon(icon: string): string {
  const { dark, light } = iconSources(icon);
  if (Object.values(PLAIN_ICONS).includes(icon)) return dark.replace(COLOUR, 'currentColor');
  const ink = INKS.get(icon);
  return ink ? withLargeLetters(dark, ink) : forAnyTheme(dark, light);
}

/**
 * Repaints an icon drawn for dark pages so that it is legible on light ones too. With one drawing for both, we need not
 * know how a host switches its theme.
 *
 * A bright colour, such as the yellow of Python, is darkened. A pale grey becomes the colour of the text if the icon's
 * light variant replaces it too. Other greys and whites are details on top of a colour, and stay.
 */
function forAnyTheme(dark: string, light = dark): string {
  return dark.replace(COLOUR, (colour) => {
    const rgb = channels(colour);
    const [red, green, blue] = rgb;
    const brightness = 0.299 * red + 0.587 * green + 0.114 * blue;
    if (brightness <= MAX_BRIGHTNESS) return colour;
    if (Math.max(...rgb) - Math.min(...rgb) > GREY_SPREAD) return scaled(rgb, MAX_BRIGHTNESS / brightness);
    return light.includes(colour) ? colour : 'currentColor';
  });
}

/**
 * In the icon set, `JS` and `TS` are small holes in a corner of a square. This enlarges them and colours them `ink`.
 */
function withLargeLetters(svg: string, ink: string): string {
  return svg.replace(
    LETTERED_SQUARE,
    `viewBox="3.5 4.5 12 12" fill="${ink}"><rect x="4.5" y="5.5" width="10" height="10" rx="1.3" fill="$1"/><path d="M2 2`,
  );
}

function channels(colour: string): Rgb {
  const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16)) as Rgb;
}

function scaled(rgb: Rgb, scale: number): string {
  const bytes = rgb.map((channel) => Math.round(channel * scale));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
