/**
 * Grips on the operations that made a shape, the numbers in the text that move them, and the value
 * that brings a grip to a place. Nothing is inverted: the rules are run again with other values,
 * only on the way to the grip, so whatever else depends on a number counts too.
 */
package org.cga.lang.ide.grips;
