<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="ledstrip"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="motion">
    <label>LED Motion Light</label>
    <description>Lights stairs or a hall while somebody is there. Choose the light, then link your sensors' items under Channels.</description>
    <category>Motion</category>
    <channels>
      <channel id="start" typeId="motion-sensor">
        <label>Sensor at the Start</label>
        <description>Link the Switch or Contact item of a sensor at the light's first LED.</description>
      </channel>
      <channel id="end" typeId="motion-sensor">
        <label>Sensor at the End</label>
        <description>Link the item of a sensor at the other end, if you have one.</description>
      </channel>
      <channel id="position" typeId="motion-position"/>
      <channel id="illuminance" typeId="motion-illuminance"/>
      <channel id="enabled" typeId="motion-enabled"/>
    </channels>
    <config-description-ref uri="thing-type:ledstrip:motion"/>
  </thing-type>

  <!-- The sensors recommend, or an item with no device behind it would stop taking its commands as states. -->
  <channel-type id="motion-sensor">
    <item-type>Switch</item-type>
    <label>Sensor</label>
    <category>Motion</category>
    <autoUpdatePolicy>recommend</autoUpdatePolicy>
  </channel-type>

  <channel-type id="motion-position">
    <item-type unitHint="m">Number:Length</item-type>
    <label>Position</label>
    <description>Link a distance sensor, and a pool of light follows you. A bare number is meters.</description>
    <category>Presence</category>
    <autoUpdatePolicy>recommend</autoUpdatePolicy>
  </channel-type>

  <channel-type id="motion-illuminance">
    <item-type unitHint="lx">Number:Illuminance</item-type>
    <label>Illuminance</label>
    <description>Link a light sensor, and the light comes on only in the dark.</description>
    <category>Sun</category>
    <autoUpdatePolicy>recommend</autoUpdatePolicy>
  </channel-type>

  <channel-type id="motion-enabled">
    <item-type>Switch</item-type>
    <label>Enabled</label>
    <description>While OFF, motion lights nothing.</description>
    <category>Switch</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>
</thing:thing-descriptions>
