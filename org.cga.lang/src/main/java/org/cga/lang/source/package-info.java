/** Parsed rule files with their symbols, and how they and their imports are loaded. */
package org.cga.lang.source;
