/**
 * Type inference. A parameter has no declared type, so each rule and function is checked once with
 * unknown parameters, and again for each list of argument types that it is called with.
 */
package org.cga.lang.types;
