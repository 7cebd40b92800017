<?xml version="1.0" encoding="UTF-8"?>
<config-description:config-descriptions
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:config-description="https://openhab.org/schemas/config-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/config-description/v1.0.0 https://openhab.org/schemas/config-description-1.0.0.xsd">

  <config-description uri="thing-type:ledstrip:sound">
    <!-- No default, so that no microphone opens unless it is chosen. -->
    <parameter name="source" type="text">
      <label>Source</label>
      <description>Choose a microphone or another source. For a player's pipe, type pipe: and its path, as in pipe:/tmp/mpd.fifo.</description>
      <limitToOptions>false</limitToOptions>
    </parameter>

    <parameter name="delay" type="integer" min="-250" max="5000" unit="ms">
      <label>Delay</label>
      <description>How much later the lights show the sound, to line them up with the speakers.</description>
      <default>0</default>
    </parameter>

    <parameter name="format" type="text">
      <label>Format</label>
      <description>What a pipe carries, as rate:bits:channels. Leave it empty for 44100:16:2.</description>
      <advanced>true</advanced>
    </parameter>

    <parameter name="send" type="text">
      <label>Send to WLED</label>
      <description>Feeds WLED controllers with the levels: wled for all of them, or their addresses. Leave it empty to send nothing.</description>
      <advanced>true</advanced>
    </parameter>
  </config-description>
</config-description:config-descriptions>
