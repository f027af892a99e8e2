/** Tests of the decoders and adaptors, through the public API. */
package org.cga.formats.internal;
