// What the other scripts share. Text only ever reaches the page as text nodes.
'use strict';

/** The data in an element that holds JSON in gzip in Base64. */
async function unpack(holder) {
  const text = atob(holder.textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

const numberFormats = new Map();

/** Thousands marks, and so many significant digits or every whole digit. */
function amount(value, digits = 4) {
  const size = Math.abs(value);
  if (size >= 1e18 || (size > 0 && size < 1e-6)) return value.toExponential(2);
  const key = size >= 10 ** digits ? 0 : digits;
  if (!numberFormats.has(key)) {
    const options = key ? { maximumSignificantDigits: key } : { maximumFractionDigits: 0 };
    numberFormats.set(key, new Intl.NumberFormat('en-US', options));
  }
  return numberFormats.get(key).format(value + 0);
}

/** A percentage, with digits enough that a share just below 1 does not read as 100%. */
function share(value) {
  const rest = 1 - value;
  const digits = rest > 1e-10 && rest < 0.01 ? Math.ceil(-Math.log10(rest)) + 1 : 0;
  return amount(100 * value, Math.max(digits, Math.abs(value) < 0.1 ? 3 : 4)) + '%';
}

function isFigure(format) {
  return format === 'AMOUNT' || format === 'SHARE';
}

function formatted(value, format) {
  if (value === null || value === undefined) return isFigure(format) ? '–' : '';
  if (format === 'SHARE') return share(value);
  return format === 'AMOUNT' ? amount(value) : value;
}
