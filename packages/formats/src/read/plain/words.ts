/** The functions and words that are never taken for a variable unless it is declared. */
export const functionName =
  /^(?:(?:arc|a)?(?:sin|cos|tan|cot|sec|csc)h?|exp|log(?:2|10)?|ln|sqrt|cbrt|abs|pow|sum|mod|and|or|where|frac|cdot)$/i;

/** The functions that are called with whole numbers, and so look like variables with indices. */
export const numberFunction =
  /^(?:(?:rational|fraction|integer|float|double|decimal|bigint|mpf|mpq|sym|sympify|vpa|evalf|factorial)[([]|(?:complex|binomial|choose|power|root|nthroot|surd|min|max|gcd|lcm)[([]-?\d+,)/i;

/** What programs print in place of a number that they do not have. */
export const nonValue =
  /^(?:NaN|nan|NAN|undefined|null|NULL|None|nil|nothing|missing|Infinity|infinity|Inf|inf|oo|zoo|ComplexInfinity|Indeterminate|[Tt]rue|[Ff]alse)$/;

/** The names that people give to equations. */
export const labelName = /^(?:[fgh]_?\d*|[epq]_?\d+|(?:eqn?|equation|expr|poly?)s?_?\d*)$/i;

/** The words that begin a declaration or a request, and would pass for its first factor. */
export const commandName = /^(?:var(?:iable)?s?|symbols?|syms|unknowns?|let|given|find|solve|factor|expand|simplify)$/i;

/** The labels of a line that lists no equations. */
export const headingName =
  /^(?:var(?:iable)?s?|unknowns?|symbols|param(?:eter)?s?|order(?:ing)?|char(?:acteristic)?|field|modulus)$/i;

/** Every spelling of a root, an angle or an inequality has one of these, but for a fractional power. */
export const beyondPolynomials =
  /[\\<>|!~&√∛∜°≤≥≠⩽⩾≦≧＜＞π]|(?:sq|cb)rt|root|surd|abs|sin|co[st]|tan|[sc][es]c|pi|pow|less|greater|unequal|\b(?:ne|[gl][te])\(/i;

/** The calls that would pass for a variable with an index. */
export const passesForName = /\b(?:(?:real_(?:nth_)?root|(?:sin|cos|tan)d)\(|CubeRoot\[|root\[\d+\]\()/;
