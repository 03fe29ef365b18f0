<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" key="settings.xml">
  <entry key="node_file" type="xstring" value="settings.xml"/>
  <config key="flow_stack"/>
  <config key="internal_node_subsettings">
    <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
  </config>
  <config key="model">
    <entry key="formatVersion" type="xint" value="2"/>
    <entry key="guesses" type="xstring" value=""/>
    <entry key="unitColumn" type="xstring" value="unit"/>
    <entry key="valueColumn" type="xstring" value="smoothed"/>
    <entry key="weightColumn" type="xstring" value="exposure"/>
    <entry key="territories" type="xint" value="20"/>
    <entry key="spacing" type="xstring" value="EQUAL_EXPOSURE"/>
    <entry key="priced" type="xboolean" value="true"/>
    <entry key="actualColumn" type="xstring" value="fresh_actual"/>
    <entry key="expectedColumn" type="xstring" value="fresh_expected"/>
    <entry key="rising" type="xboolean" value="true"/>
    <entry key="outputColumn" type="xstring" value="territory"/>
  </config>
  <config key="nodeAnnotation">
    <entry key="text" type="xstring" value="Zones of equal exposure"/>
    <entry key="contentType" type="xstring" value="text/plain"/>
    <entry key="bgcolor" type="xint" value="16777215"/>
    <entry key="x-coordinate" type="xint" value="0"/>
    <entry key="y-coordinate" type="xint" value="0"/>
    <entry key="width" type="xint" value="0"/>
    <entry key="height" type="xint" value="0"/>
    <entry key="alignment" type="xstring" value="CENTER"/>
    <entry key="borderSize" type="xint" value="0"/>
    <entry key="borderColor" type="xint" value="16777215"/>
    <entry key="defFontSize" type="xint" value="-1"/>
    <entry key="annotation-version" type="xint" value="20230412"/>
    <config key="styles"/>
  </config>
  <entry key="customDescription" type="xstring" isnull="true" value=""/>
  <entry key="state" type="xstring" value="CONFIGURED"/>
  <entry key="factory" type="xstring" value="org.terrace.nodes.territories.zones.ZoneBandingFactory"/>
  <entry key="node-name" type="xstring" value="Zone Banding"/>
  <entry key="node-bundle-name" type="xstring" value="Terrace"/>
  <entry key="node-bundle-symbolic-name" type="xstring" value="org.terrace.nodes"/>
  <entry key="node-bundle-vendor" type="xstring" value="Terrace"/>
  <entry key="node-bundle-version" type="xstring" value="0.1.0"/>
  <entry key="node-feature-name" type="xstring" value="Terrace"/>
  <entry key="node-feature-symbolic-name" type="xstring" value="org.terrace.feature.feature.group"/>
  <entry key="node-feature-vendor" type="xstring" value="Terrace"/>
  <entry key="node-feature-version" type="xstring" value="0.1.0"/>
  <config key="factory_settings"/>
  <entry key="name" type="xstring" value="Zone Banding"/>
  <entry key="hasContent" type="xboolean" value="false"/>
  <entry key="isInactive" type="xboolean" value="false"/>
  <config key="ports"/>
  <config key="filestores">
    <entry key="file_store_location" type="xstring" isnull="true" value=""/>
    <entry key="file_store_id" type="xstring" isnull="true" value=""/>
  </config>
</config>
