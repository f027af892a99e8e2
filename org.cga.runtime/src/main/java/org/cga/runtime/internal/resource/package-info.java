/** Path arithmetic, the search for assets and imports, and the decoding of text. */
package org.cga.runtime.internal.resource;
