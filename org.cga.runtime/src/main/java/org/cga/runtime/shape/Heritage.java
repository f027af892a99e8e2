package org.cga.runtime.shape;

import org.cga.runtime.closure.AttributeValues;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;

/**
 * The part of a shape's state that seldom changes, so that descendants share it.
 *
 * @param objectFrame the initial shape's coordinate system, placed in the world
 * @param inserted the shared unit mesh of the asset or primitive that was inserted last
 */
public record Heritage(
    Frame objectFrame,
    AttributeValues attributes,
    ComponentOrigin component,
    Trimming trimming,
    Projections projections,
    Mesh inserted,
    History history) {
  static Heritage initial(Frame objectFrame) {
    return new Heritage(
        objectFrame,
        AttributeValues.NONE,
        ComponentOrigin.NONE,
        Trimming.INITIAL,
        Projections.NONE,
        Mesh.EMPTY,
        History.NONE);
  }

  public Heritage withAttributes(AttributeValues newAttributes) {
    return new Heritage(
        objectFrame, newAttributes, component, trimming, projections, inserted, history);
  }

  public Heritage withComponent(ComponentOrigin newComponent) {
    return new Heritage(
        objectFrame, attributes, newComponent, trimming, projections, inserted, history);
  }

  public Heritage withTrimming(Trimming newTrimming) {
    return new Heritage(
        objectFrame, attributes, component, newTrimming, projections, inserted, history);
  }

  public Heritage withProjections(Projections newProjections) {
    return new Heritage(
        objectFrame, attributes, component, trimming, newProjections, inserted, history);
  }

  public Heritage withInserted(Mesh unitMesh) {
    return new Heritage(
        objectFrame, attributes, component, trimming, projections, unitMesh, history);
  }

  public Heritage withHistory(History newHistory) {
    return new Heritage(
        objectFrame, attributes, component, trimming, projections, inserted, newHistory);
  }
}
