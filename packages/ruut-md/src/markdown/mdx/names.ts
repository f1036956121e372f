// HTML ignores the letter case of a tag's name, and JSX does not.

/** The elements of SVG that have a capital in their name. Spelt any other way, they draw nothing. */
const SVG_NAMES = `
  animateMotion animateTransform clipPath foreignObject linearGradient radialGradient textPath
  feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
  feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode
  feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence`;
const SVG_SPELLINGS = new Map(SVG_NAMES.match(/\w+/g)?.map((name) => [name.toLowerCase(), name]));

/** `Tabs` is a component, whereas `BR` is HTML in capitals. */
export function isComponent(name: string): boolean {
  return /^[A-Z].*[a-z]/.test(name);
}

/** `BR` becomes `br`, and `lineargradient` becomes `linearGradient`. */
export function jsxName(name: string): string {
  if (isComponent(name)) return name;
  const lowerCase = name.toLowerCase();
  return SVG_SPELLINGS.get(lowerCase) ?? lowerCase;
}
