/** A program as data. */
package org.cga.tests.program;
