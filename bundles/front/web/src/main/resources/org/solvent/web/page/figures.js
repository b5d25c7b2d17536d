// Numbers for people. The server writes an infinite figure as "inf", and an unknown one as null.

const USUAL_DIGITS = 4;
const MOST_DIGITS = 6;
const SMALLEST_PLAIN = 1e-4;

const magnitude = value => Math.floor(Math.log10(Math.abs(value)));
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

export function figure(value, digits = USUAL_DIGITS, roundingMode = "halfExpand") {
  if (typeof value !== "number") return value === "inf" ? "no bound" : value ?? "";
  if (value !== 0 && Math.abs(value) < SMALLEST_PLAIN) return Number(value.toPrecision(digits)).toExponential();
  return value.toLocaleString("en", { maximumSignificantDigits: digits, roundingMode });
}

export const percent = (share, digits = 2) => `${figure(100 * share, digits)}%`;

export const errorFigure = error => figure(error, 2, "ceil");

/** No more digits than an error supports. */
export const supported = (value, error, most = MOST_DIGITS) =>
  value && error > 0 ? clamp(magnitude(value) - magnitude(error) + 1, 1, most) || most : most;

/** A capital is never rounded down, or it would miss its target. */
export const capital = (value, digits) => figure(value, digits, "ceil");

/** The digits that a recommendation's range supports, as in the report. */
export const digitsWithin = ({ low, high }) => clamp(magnitude(high) - magnitude(high - low) + 2, 2, 3) || 2;

export const within = horizon => (horizon === "inf" ? "ever" : `within ${horizon} year${horizon === 1 ? "" : "s"}`);

/** Any command's row, as texts. */
export function readable({ bundle, version, ...row }) {
  const measured = ["probability", "value", "capital"].find(name => name in row);
  return Object.fromEntries(Object.entries(row).map(([name, value]) => {
    if (typeof value !== "number") return [name, value && typeof value === "object" ? JSON.stringify(value) : String(value ?? "")];
    if (name === "error") return [name, errorFigure(value)];
    if (Number.isInteger(value)) return [name, String(value)];
    const digits = name === measured ? supported(value, row.error) : MOST_DIGITS;
    return [name, name === "capital" && name === measured ? capital(value, digits) : figure(value, digits)];
  }));
}
