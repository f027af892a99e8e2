/** The values of CGA: floats, bools, strings and arrays of them. */
package org.cga.runtime.value;
