/** Functions of values alone: numbers, conversions, strings, string lists, colours and arrays. */
package org.cga.runtime.builtin.value;
