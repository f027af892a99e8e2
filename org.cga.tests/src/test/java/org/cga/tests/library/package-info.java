/** The rules and assets of the standard library. */
package org.cga.tests.library;
