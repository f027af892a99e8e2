<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.cga.feature" version="0.0.0">
    <category name="org.cga"/>
  </feature>
  <category-def name="org.cga" label="CGA Workbench"/>
</site>
