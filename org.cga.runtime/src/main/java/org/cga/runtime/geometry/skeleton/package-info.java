/**
 * The weighted straight skeleton of a polygon, on which hip and gable roofs, mitred offsets and
 * envelopes rest. The way in is {@link StraightSkeleton}.
 */
package org.cga.runtime.geometry.skeleton;
