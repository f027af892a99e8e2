<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.cga.feature" label="CGA Workbench" version="@version@" provider-name="CGA Workbench">
  <description>
    Write, preview and debug rules in CGA, the shape grammar for procedural buildings and cities.
    It is not affiliated with Esri.
  </description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">
    CGA Workbench is made available under the Eclipse Public License 2.0. The libraries that come
    with it have licences of their own, whose texts are in THIRD-PARTY-NOTICES.txt in the feature's folder.
  </license>
  <!-- The build lists the org.cga bundles of pom.xml here. p2 installs what they require. -->
  @plugins@
</feature>
