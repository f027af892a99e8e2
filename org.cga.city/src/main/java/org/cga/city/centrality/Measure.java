package org.cga.city.centrality;

/** A way to tell how central a street is. */
public enum Measure {
  /** How few turns lead from it to how much of the network. */
  INTEGRATION("integrationGlobal"),
  /** The same for the streets around it. */
  LOCAL_INTEGRATION("integrationLocal"),
  /** How many trips between other streets pass through it. */
  BETWEENNESS("inbetweenCentrality");

  private final String attribute;

  Measure(String attribute) {
    this.attribute = attribute;
  }

  /** The name by which CityEngine's rules know it. */
  public String attribute() {
    return attribute;
  }
}
