/**
 * The executable form of a rule file. Names are resolved to slots and types are known, so running
 * it looks nothing up. The compiler builds it; a derivation runs it.
 */
package org.cga.runtime.closure;
