/** What a derivation did, step by step and rule by rule, for debuggers and profilers. */
package org.cga.runtime.debug;
