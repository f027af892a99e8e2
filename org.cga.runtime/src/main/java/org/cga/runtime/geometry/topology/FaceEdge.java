package org.cga.runtime.geometry.topology;

import org.cga.runtime.geometry.Corner;

/**
 * An edge as one face runs along it.
 *
 * @param index its position among all face edges: face by face, the outline before the holes
 * @param face the index of its face
 * @param ring zero in the outline, and from one on in the holes
 * @param next the index of the face edge that follows it in its ring
 * @param previous the index of the one before it
 */
public record FaceEdge(
    int index, int face, int ring, Corner start, Corner end, int next, int previous) {}
