<?xml version="1.0" encoding="UTF-8"?>
<config-description:config-descriptions
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:config-description="https://openhab.org/schemas/config-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/config-description/v1.0.0 https://openhab.org/schemas/config-description-1.0.0.xsd">

  <config-description uri="thing-type:ledstrip:motion">
    <parameter name="light" type="text" required="true">
      <label>Light</label>
      <description>The strip, segment or chain. For step by step, choose a segment whose Grouping is the LEDs of one step.</description>
    </parameter>

    <parameter name="look" type="text">
      <label>Look</label>
      <description>A color such as 2700 K 40%, an effect or a preset. Leave it empty for the day's white, which is dim at night.</description>
    </parameter>

    <parameter name="sweep" type="integer" min="0" max="60000" unit="ms">
      <label>Sweep</label>
      <description>How long the light takes from one end to the other.</description>
      <default>1500</default>
    </parameter>

    <parameter name="hold" type="decimal" min="0" max="86400" unit="s">
      <label>Hold</label>
      <description>How long it stays on after the last sensor has gone quiet.</description>
      <default>30</default>
    </parameter>

    <parameter name="darkBelow" type="decimal" min="0" max="100000" unit="lx">
      <label>Dark Below</label>
      <description>With a light sensor linked, it starts only below this.</description>
      <default>20</default>
    </parameter>

    <parameter name="glow" type="text">
      <label>Night Glow</label>
      <description>A color such as 2000 K 5% that marks the first and the last step at night. Leave it empty for none.</description>
    </parameter>

    <parameter name="startDistance" type="decimal" min="0" max="1000" unit="m">
      <label>Distance at the Start</label>
      <description>What the distance sensor reads for somebody at the light's first LED.</description>
      <default>0</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="endDistance" type="decimal" min="0" max="1000" unit="m">
      <label>Distance at the End</label>
      <description>What it reads at the last LED.</description>
      <default>5</default>
      <advanced>true</advanced>
    </parameter>

    <parameter name="pool" type="decimal" min="0.1" max="1000" unit="m">
      <label>Pool of Light</label>
      <description>How much of the way is lit around you, with a distance sensor.</description>
      <default>2</default>
      <advanced>true</advanced>
    </parameter>
  </config-description>
</config-description:config-descriptions>
