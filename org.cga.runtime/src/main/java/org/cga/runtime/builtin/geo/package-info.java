/** Built-ins that know where on Earth a shape is. */
package org.cga.runtime.builtin.geo;
