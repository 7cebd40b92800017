<?xml version="1.0" encoding="UTF-8"?>
<thing:thing-descriptions bindingId="ledstrip"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:thing="https://openhab.org/schemas/thing-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd">

  <thing-type id="sound">
    <label>Sound for LED Strips</label>
    <description>Listens to music, so that lights can follow it. No sound is recorded.</description>
    <category>SoundVolume</category>
    <channels>
      <channel id="playing" typeId="playing"/>
      <channel id="level" typeId="level"/>
      <channel id="tempo" typeId="tempo"/>
      <channel id="listen" typeId="listen"/>
    </channels>
    <config-description-ref uri="thing-type:ledstrip:sound"/>
  </thing-type>

  <channel-type id="playing">
    <item-type>Switch</item-type>
    <label>Playing</label>
    <description>On while there is sound. Hiss and a quiet room do not count.</description>
    <category>MediaControl</category>
    <tags>
      <tag>Status</tag>
    </tags>
    <state readOnly="true"/>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="level">
    <item-type>Number</item-type>
    <label>Level</label>
    <description>The last second's volume from 0 to 100, with automatic gain.</description>
    <category>SoundVolume</category>
    <tags>
      <tag>Measurement</tag>
    </tags>
    <state readOnly="true" min="0" max="100" pattern="%.0f %%"/>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="tempo">
    <item-type>Number</item-type>
    <label>Tempo</label>
    <description>Beats a minute, or 0 while there is no beat.</description>
    <category>Time</category>
    <tags>
      <tag>Measurement</tag>
    </tags>
    <state readOnly="true" pattern="%.0f bpm"/>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>

  <channel-type id="listen">
    <item-type>Switch</item-type>
    <label>Listen</label>
    <description>Off closes the source, and it stays closed through a restart.</description>
    <category>Switch</category>
    <tags>
      <tag>Control</tag>
    </tags>
    <autoUpdatePolicy>veto</autoUpdatePolicy>
  </channel-type>
</thing:thing-descriptions>
