/**
 * The one step from a program's tree to what runs. For a style, it gives each import its instance,
 * settles overrides, turns names into slots and makes closures.
 */
package org.cga.runtime.link;
