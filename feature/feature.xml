<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cga.feature" label="CGA Workbench" version="@version@" provider-name="CGA Workbench">
  <description>
    Write, preview and debug rules in CGA, the shape grammar for procedural buildings and cities.
  </description>
  <!-- The build lists the org.cga bundles of pom.xml here. p2 installs what they require. -->
  @plugins@
</feature>
