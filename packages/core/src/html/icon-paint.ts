import { iconSources, PLAIN } from './icon-set.ts';

type Rgb = [red: number, green: number, blue: number];

const COLOUR = /(?<==")#(?:[\da-f]{3}){1,2}(?=")/gi;
/** How far apart the channels of a grey may be. The set's greys are bluish. */
const GREY_SPREAD = 40;
/** Above this, from 0 to 255, a colour fades into a light page. */
const MAX_BRIGHTNESS = 176;
const LETTERED_SQUARE = /viewBox="0 0 16 16"><path fill="(#\w+)" d="M2 2v12h12V2z/;
const INKS = new Map([
  ['javascript', '#222'],
  ['typescript', '#fff'],
]);

/** The SVG of an icon as a tree shows it. */
export function paintedIcon(icon: string): string {
  const { dark, light } = iconSources(icon);
  if (Object.values(PLAIN).includes(icon)) return dark.replace(COLOUR, 'currentColor');
  const ink = INKS.get(icon);
  return ink ? withLargeLetters(dark, ink) : forAnyTheme(dark, light);
}

/**
 * Repaints an icon drawn for dark pages so that it reads on light ones too. One drawing for both
 * needs no knowledge of how a host switches its theme.
 *
 * A pale grey that the variant for light pages replaces takes the colour of the text. A bright colour,
 * such as the yellow of Python, is deepened. Other greys and whites are details on a colour, and stay.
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

/** The set cuts `JS` and `TS` out of a corner of their square. Here they fill the square, in an ink of their own. */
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
