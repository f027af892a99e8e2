/** Writes a program as compiled rules, and says what in it cannot be written. */
package org.cga.formats.cgb.write;
