/**
 * 3D Tiles 1.1, in steps that many machines can share: a model gives a {@link
 * org.cga.formats.tiles.Contribution}, those of one tile give its file and a {@link
 * org.cga.formats.tiles.TileSummary}, and the summaries give the rest. No step depends on the order
 * of its input.
 */
package org.cga.formats.tiles;
