/** The files that rules may read, and how their names are resolved. */
package org.cga.runtime.resource;
