/**
 * Reading files: the decoders that can be added, the {@link org.cga.runtime.decode.ContentLoader}
 * that chooses among them, and its cache.
 */
package org.cga.runtime.decode;
