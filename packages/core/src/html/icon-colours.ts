type Rgb = [red: number, green: number, blue: number];

const COLOUR = /(?<==")#(?:[\da-f]{3}){1,2}(?=")/gi;
/** How far apart the channels of a grey may be. The set's greys are bluish. */
const GREY_SPREAD = 40;
/** Above this, from 0 to 255, a colour fades into a light page. */
const MAX_BRIGHTNESS = 176;

/**
 * Repaints an icon drawn for dark pages so that it reads on light ones too. One drawing for both
 * needs no knowledge of how a host switches its theme.
 *
 * A pale grey that the variant for light pages replaces takes the colour of the text. A bright colour,
 * such as the yellow of JavaScript, is deepened. Other greys and whites are details on a colour, and stay.
 */
export function forAnyTheme(dark: string, light = dark): string {
  return dark.replace(COLOUR, (colour) => {
    const rgb = channels(colour);
    const [red, green, blue] = rgb;
    const brightness = 0.299 * red + 0.587 * green + 0.114 * blue;
    if (brightness <= MAX_BRIGHTNESS) return colour;
    if (Math.max(...rgb) - Math.min(...rgb) > GREY_SPREAD) return scaled(rgb, MAX_BRIGHTNESS / brightness);
    return light.includes(colour) ? colour : 'currentColor';
  });
}

/** The whole icon in the colour of the text. */
export function inTextColour(svg: string): string {
  return svg.replace(COLOUR, 'currentColor');
}

function channels(colour: string): Rgb {
  const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16)) as Rgb;
}

function scaled(rgb: Rgb, scale: number): string {
  const bytes = rgb.map((channel) => Math.round(channel * scale));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
