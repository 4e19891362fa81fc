/** How far apart a colour's channels may be, of 255, for it to count as black, grey or white. */
const NEUTRAL_SPREAD = 20;
/** Dark text is often tinted blue, and still meant as black. */
const INK = { spread: 48, brightest: 110 };

let context: CanvasRenderingContext2D | undefined;

/** A colour as `#rrggbb`, or nothing if it is none, is see-through, or is only a program's black, grey or white. */
export function chosenColor(color = ''): string | undefined {
  // A canvas reads every spelling of a colour, and ignores what is not one.
  context ??= document.createElement('canvas').getContext('2d')!;
  context.fillStyle = '#000';
  context.fillStyle = color;
  const hex = context.fillStyle;
  const channels = /^#(..)(..)(..)$/.exec(hex)?.slice(1) ?? ['0'];
  const values = channels.map((channel) => parseInt(channel, 16));
  const brightest = Math.max(...values);
  const spread = brightest - Math.min(...values);
  return spread > (brightest < INK.brightest ? INK.spread : NEUTRAL_SPREAD) ? hex : undefined;
}
