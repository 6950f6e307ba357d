import picocolors from 'picocolors';

type Colors = ReturnType<typeof picocolors.createColors>;

/** Colours for a terminal, and none for a pipe or under NO_COLOR. */
export function colorsOf(stream: NodeJS.WriteStream): Colors {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
  return picocolors.createColors(!NO_COLOR && isWanted);
}
