/**
 * The runtime's front door: a {@link org.cga.runtime.Generator} applies a {@link
 * org.cga.runtime.Program} to each {@link org.cga.runtime.InitialShape} and gives a {@link
 * org.cga.runtime.Model}. Packages with {@code internal} in their name are no part of the API.
 */
package org.cga.runtime;
