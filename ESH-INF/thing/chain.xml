<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="ledstrip"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="chain" extensible="value">
    <label>LED Strip Chain</label>
    <description>Several strips, end to end, as one light. Set the strips up first.</description>
    <category>Lightbulb</category>
    <channels>
      <channel id="switch" typeId="switch"/>
      <channel id="brightness" typeId="brightness"/>
      <channel id="color" typeId="system.color">
        <autoUpdatePolicy>veto</autoUpdatePolicy>
      </channel>
      <channel id="color-temperature" typeId="system.color-temperature">
        <label>Color Temperature</label>
        <description>White, from 0 (cool) to 100 (warm).</description>
        <autoUpdatePolicy>veto</autoUpdatePolicy>
      </channel>
      <channel id="color-temperature-abs" typeId="system.color-temperature-abs">
        <label>White in Kelvin</label>
        <description>The color temperature, from 2000 K (warm) to 6500 K (cool).</description>
        <autoUpdatePolicy>veto</autoUpdatePolicy>
      </channel>
      <channel id="hue-saturation" typeId="hue-saturation"/>
      <channel id="effect" typeId="effect"/>
      <channel id="palette" typeId="palette"/>
      <channel id="effect-speed" typeId="effect-speed"/>
      <channel id="effect-intensity" typeId="effect-intensity"/>
      <channel id="progress" typeId="progress"/>
      <channel id="effect-reverse" typeId="effect-reverse"/>
      <channel id="effect-shape" typeId="effect-shape"/>
      <channel id="effect-beat" typeId="effect-beat"/>
      <channel id="background" typeId="background"/>
      <channel id="preset" typeId="preset"/>
      <channel id="text" typeId="text"/>
      <channel id="image" typeId="image"/>
      <channel id="show" typeId="show"/>
      <channel id="adaptive" typeId="adaptive"/>
      <channel id="timer" typeId="timer"/>
      <channel id="current" typeId="current"/>
      <channel id="power" typeId="system.electric-power">
        <label>Power</label>
        <description>The estimated draw of all its strips.</description>
        <autoUpdatePolicy>veto</autoUpdatePolicy>
      </channel>
      <channel id="supply" typeId="supply"/>
      <channel id="live" typeId="live"/>
    </channels>
    <properties>
      <property name="thingTypeVersion">2</property>
    </properties>
    <config-description-ref uri="thing-type:ledstrip:chain"/>
  </thing-type>
</thing:thing-descriptions>
