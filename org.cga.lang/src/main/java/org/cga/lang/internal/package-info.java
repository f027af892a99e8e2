/** The grammar and the wiring of the language's Xtext services. */
package org.cga.lang.internal;
