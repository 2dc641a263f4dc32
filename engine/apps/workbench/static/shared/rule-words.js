// For colouring rule text. The grammar stays on the server, which sends its words with a code's outline.

export const QUANTITY = /\d[\d./]*(?: \d+\/\d+)? ?(?:in2?|ft2?|mm|cm|m2?|mil|psf|plf|lbf|psi|kPa|deg)\b/;
