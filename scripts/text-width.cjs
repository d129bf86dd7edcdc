// Stands in for string-width in the command. That package takes 30 ms to load, and most findings
// are in alphabets whose every letter is one column wide.
const isNarrow = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u0400-\u0482\u2010-\u2027]*$/

module.exports = (text) =>
  isNarrow.test(text) ? text.length : require('string-width').default(text)
