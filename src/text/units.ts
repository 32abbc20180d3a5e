/** Symbols and short names of units. `in`, `a` and `s` are left out, as they are more often words or endings. */
const UNITS = `
  b kb mb gb tb pb kib mib gib tib bit kbps mbps gbps hz khz mhz ghz rpm fps dpi ppi px pt mp k p
  nm mm cm m km inch ft yd mi mph kph mcg mg g kg lb lbs oz ml cl dl l cc qt gal ct pk pc pcs
  v mv kv w kw mw wh kwh ma mah ah amp ohm hp btu psi bar db lm kcal cal iu ms sec min h hr hrs`;

const QUANTITY = new RegExp(
  String.raw`^(\d+(?:[.,]\d+)?)(${UNITS.trim().split(/\s+/).join('|')})$`,
);

/** Whether a key is a number and its unit, written as one: `128gb`. */
export function isQuantity(key: string): boolean {
  return QUANTITY.test(key);
}

/** `128 gb` for `128gb`. */
export function spacedQuantity(key: string): string | undefined {
  return isQuantity(key) ? key.replace(QUANTITY, '$1 $2') : undefined;
}
