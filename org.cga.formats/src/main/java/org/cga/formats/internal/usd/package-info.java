/** Universal Scene Description, as text. */
package org.cga.formats.internal.usd;
