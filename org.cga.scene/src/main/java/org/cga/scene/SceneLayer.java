package org.cga.scene;

import org.cga.runtime.Program;
import org.cga.scene.settings.RuleSettings;

/** The shapes that some settings choose, and the program that is applied to them. */
public record SceneLayer(Program program, RuleSettings settings) {}
