/**
 * New faces built on an existing one, and what they inherit from it: roofs, envelopes and offsets
 * describe their form as panels, and this package makes the mesh.
 */
package org.cga.runtime.geometry.panel;
