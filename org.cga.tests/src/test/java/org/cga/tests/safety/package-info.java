/** That a run leaks nothing, loses nothing, and writes no model that is known to be wrong. */
package org.cga.tests.safety;
