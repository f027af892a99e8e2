/** From text to a model: the lexer, the parser's recovery and its messages. */
package org.cga.lang.syntax;
