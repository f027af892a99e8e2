<?xml version="1.0" encoding="UTF-8"?>
<resolvemap>
  <entry key="/town/rules/sample.cga" value="rules/sample.cga"/>
  <entry key="rules/sample.cga" value="rules/sample.cga"/>
</resolvemap>
