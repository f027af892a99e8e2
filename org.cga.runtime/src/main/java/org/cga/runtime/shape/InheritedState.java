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
public record InheritedState(
    Frame objectFrame,
    AttributeValues attributes,
    ComponentOrigin component,
    TrimPlanes trimPlanes,
    Projections projections,
    Mesh inserted,
    History history) {
  static InheritedState initial(Frame objectFrame) {
    return new InheritedState(
        objectFrame,
        AttributeValues.NONE,
        ComponentOrigin.NONE,
        TrimPlanes.INITIAL,
        Projections.NONE,
        Mesh.EMPTY,
        History.NONE);
  }

  public InheritedState withAttributes(AttributeValues newAttributes) {
    return new InheritedState(
        objectFrame, newAttributes, component, trimPlanes, projections, inserted, history);
  }

  public InheritedState withComponent(ComponentOrigin newComponent) {
    return new InheritedState(
        objectFrame, attributes, newComponent, trimPlanes, projections, inserted, history);
  }

  public InheritedState withTrimPlanes(TrimPlanes newTrimPlanes) {
    return new InheritedState(
        objectFrame, attributes, component, newTrimPlanes, projections, inserted, history);
  }

  public InheritedState withProjections(Projections newProjections) {
    return new InheritedState(
        objectFrame, attributes, component, trimPlanes, newProjections, inserted, history);
  }

  public InheritedState withInserted(Mesh unitMesh) {
    return new InheritedState(
        objectFrame, attributes, component, trimPlanes, projections, unitMesh, history);
  }

  public InheritedState withHistory(History newHistory) {
    return new InheritedState(
        objectFrame, attributes, component, trimPlanes, projections, inserted, newHistory);
  }
}
