<?xml version="1.0" encoding="UTF-8"?>
<config-description:config-descriptions
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:config-description="https://openhab.org/schemas/config-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/config-description/v1.0.0 https://openhab.org/schemas/config-description-1.0.0.xsd">

  <config-description uri="thing-type:ledstrip:chain">
    <parameter-group name="layout">
      <label>Panel or Shape</label>
      <description>Leave these as they are for LEDs in a line.</description>
      <advanced>true</advanced>
    </parameter-group>

    <!-- Limited to its options, Main UI would show a list to tick, which keeps no order. This way it shows a row for each. -->
    <parameter name="strips" type="text" required="true" multiple="true">
      <label>Strips</label>
      <description>The strips in order, from where the picture starts. Click the empty row to add the next.</description>
      <limitToOptions>false</limitToOptions>
    </parameter>

    <parameter name="reversed" type="text" multiple="true">
      <label>Reversed Strips</label>
      <description>Those of them that run backwards, because they are fed from their far end.</description>
    </parameter>

    <parameter name="transition" type="integer" min="0" max="86400000" unit="ms">
      <label>Transition</label>
      <description>How long each change fades. Leave it empty for the first strip's.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="dayCurve" type="text">
      <label>Day Curve</label>
      <description>Your own points for the channel Day's White, such as sunrise 2200 K 30%; noon 5500 K 100%; sunset+1h 2700 K 70%; 23:00 2000 K 10%.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="sound" type="text">
      <label>Sound</label>
      <description>The sound thing that its music effects follow. Leave it empty for the first strip's.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="width" type="integer" groupName="layout">
      <label>Panel Width</label>
      <description>For strips that form one panel: how many LEDs it has from left to right.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="wiring" type="text" groupName="layout">
      <label>Wiring</label>
      <description>How the LEDs run through a panel. The action Identify shows an arrow that points up once this and First LED are right.</description>
      <default>rows-zigzag</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="origin" type="text" groupName="layout">
      <label>First LED</label>
      <description>The corner where a panel's data wire comes in, seen from the front.</description>
      <default>top-left</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="tiles" type="text" groupName="layout">
      <label>Tiles</label>
      <description>For several equal panels: how many there are across and down, such as 2x1.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="tileWiring" type="text" groupName="layout">
      <label>Tile Order</label>
      <description>How the wire goes from panel to panel.</description>
      <default>rows</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="tileOrigin" type="text" groupName="layout">
      <label>First Tile</label>
      <description>The corner that has the first panel.</description>
      <default>top-left</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="tilesTurned" type="boolean" groupName="layout">
      <label>Turned Tiles</label>
      <description>The panels of every second row or column hang upside down.</description>
      <default>false</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="map" type="text" groupName="layout">
      <label>Map</label>
      <description>For any other shape: a file in conf/ledstrip/maps, which is WLED's ledmap or Pixelblaze's list of points.</description>
      <advanced>true</advanced>
    </parameter>
  </config-description>
</config-description:config-descriptions>
