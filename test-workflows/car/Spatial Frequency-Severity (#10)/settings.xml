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
    <entry key="modelSource" type="xstring" value="DEFINITION"/>
    <entry key="target" type="xstring" value="FREQUENCY"/>
    <entry key="exposureColumn" type="xstring" value="exposure"/>
    <entry key="claimsColumn" type="xstring" value="claims"/>
    <entry key="nilClaims" type="xstring" value="LEFT_OUT"/>
    <entry key="amountColumn" type="xstring" value="amount"/>
    <entry key="claimListColumn" type="xstring" value=""/>
    <entry key="cap" type="xstring" value="AUTO"/>
    <entry key="capPercentile" type="xdouble" value="99.0"/>
    <entry key="capAmount" type="xdouble" value="100000.0"/>
    <entry key="tweediePower" type="xdouble" value="1.5"/>
    <config key="factorColumns">
      <entry key="array-size" type="xint" value="1"/>
      <entry key="0" type="xstring" value="basement"/>
    </config>
    <config key="bands">
      <config key="0">
        <entry key="column" type="xstring" value="holder_age"/>
        <entry key="limits" type="xstring" value="40, 60"/>
      </config>
      <config key="1">
        <entry key="column" type="xstring" value="building_age"/>
        <entry key="limits" type="xstring" value="10, 25, 45"/>
      </config>
      <config key="2">
        <entry key="column" type="xstring" value="living_area"/>
        <entry key="limits" type="xstring" value="100, 150, 200"/>
      </config>
    </config>
    <config key="numericTerms"/>
    <config key="interactions"/>
    <entry key="offsetColumn" type="xstring" value=""/>
    <entry key="offsetScale" type="xstring" value="RELATIVITY"/>
    <config key="baseLevels"/>
    <entry key="scaleErrors" type="xboolean" value="false"/>
    <entry key="policyUnitColumn" type="xstring" value="unit"/>
    <entry key="unitColumn" type="xstring" value="unit"/>
    <config key="auxiliaryColumns">
      <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="pairUnitColumn" type="xstring" value="unit"/>
    <entry key="pairNeighbourColumn" type="xstring" value="neighbour"/>
    <entry key="dependence" type="xstring" value="SEPARABLE"/>
    <entry key="compareModels" type="xboolean" value="false"/>
    <entry key="frequencyFamily" type="xstring" value="POISSON"/>
    <entry key="severityFrom" type="xstring" value="ROWS"/>
    <config key="covariateColumns">
      <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="sweeps" type="xint" value="5000"/>
    <entry key="seed" type="xlong" value="1"/>
    <entry key="warmUp" type="xint" value="1000"/>
    <entry key="chains" type="xint" value="4"/>
    <entry key="draws" type="xint" value="0"/>
    <entry key="confidence" type="xdouble" value="0.95"/>
    <entry key="coefficientScale" type="xdouble" value="1.0"/>
    <entry key="spatialScale" type="xdouble" value="1.0"/>
    <entry key="residualScale" type="xdouble" value="2.0"/>
    <entry key="gammaShape" type="xdouble" value="1.0"/>
    <entry key="rhoShape" type="xdouble" value="1.0"/>
    <entry key="outputColumn" type="xstring" value="smoothed"/>
  </config>
  <config key="nodeAnnotation">
    <entry key="text" type="xstring" value="Posterior risk of each unit"/>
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
  <entry key="factory" type="xstring" value="org.terrace.nodes.smoothing.car.SpatialFrequencySeverityFactory"/>
  <entry key="node-name" type="xstring" value="Spatial Frequency-Severity"/>
  <entry key="node-bundle-name" type="xstring" value="Terrace"/>
  <entry key="node-bundle-symbolic-name" type="xstring" value="org.terrace.nodes"/>
  <entry key="node-bundle-vendor" type="xstring" value="Terrace"/>
  <entry key="node-bundle-version" type="xstring" value="0.1.0"/>
  <entry key="node-feature-name" type="xstring" value="Terrace"/>
  <entry key="node-feature-symbolic-name" type="xstring" value="org.terrace.feature.feature.group"/>
  <entry key="node-feature-vendor" type="xstring" value="Terrace"/>
  <entry key="node-feature-version" type="xstring" value="0.1.0"/>
  <config key="factory_settings"/>
  <entry key="name" type="xstring" value="Spatial Frequency-Severity"/>
  <entry key="hasContent" type="xboolean" value="false"/>
  <entry key="isInactive" type="xboolean" value="false"/>
  <config key="ports"/>
  <config key="filestores">
    <entry key="file_store_location" type="xstring" isnull="true" value=""/>
    <entry key="file_store_id" type="xstring" isnull="true" value=""/>
  </config>
</config>
