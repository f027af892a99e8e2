package org.cga.scene;

import java.util.Optional;
import org.cga.scene.document.Choices;
import org.cga.scene.document.ShapeKey;

/**
 * An override whose shape is gone. It stays in the scene, and holds again if the shape returns.
 *
 * @param scenario the one that has it; empty for the base
 */
public record Orphan(Optional<String> scenario, ShapeKey shape, Choices choices) {}
