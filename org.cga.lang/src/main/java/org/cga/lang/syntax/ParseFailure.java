package org.cga.lang.syntax;

/**
 * The first place in a top-level element at which the parser could not go on.
 *
 * @param token the index of the offending token among all of the file's
 * @param expected the type name of the one token that would do, or empty if several would
 * @param rule the grammar rule that was being read
 * @param ruleToken the index of the token at which that rule began
 */
record ParseFailure(int token, String expected, String rule, int ruleToken) {}
