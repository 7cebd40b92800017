<?xml version="1.0" encoding="UTF-8"?>
<update:update-descriptions
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:update="https://openhab.org/schemas/update-description/v1.0.0"
  xsi:schemaLocation="https://openhab.org/schemas/update-description/v1.0.0 https://openhab.org/schemas/update-description-1.0.0.xsd">

  <!-- A channel gets only the tags that are listed here, and none from its type. -->
  <thing-type uid="ledstrip:strip">
    <instruction-set targetVersion="1">
      <add-channel id="switch">
        <type>ledstrip:switch</type>
        <tags>
          <tag>Switch</tag>
          <tag>Power</tag>
        </tags>
      </add-channel>
      <add-channel id="brightness">
        <type>ledstrip:brightness</type>
        <tags>
          <tag>Control</tag>
          <tag>Level</tag>
        </tags>
      </add-channel>
      <add-channel id="effect-reverse">
        <type>ledstrip:effect-reverse</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="background">
        <type>ledstrip:background</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="preset">
        <type>ledstrip:preset</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="text">
        <type>ledstrip:text</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="image">
        <type>ledstrip:image</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <update-channel id="color-temperature-abs">
        <type>system:color-temperature-abs</type>
        <label>White in Kelvin</label>
        <description>The color temperature, from 2000 K (warm) to 6500 K (cool).</description>
        <tags>
          <tag>Control</tag>
          <tag>ColorTemperature</tag>
        </tags>
      </update-channel>
    </instruction-set>
    <instruction-set targetVersion="2">
      <add-channel id="effect-beat">
        <type>ledstrip:effect-beat</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="show">
        <type>ledstrip:show</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="effect-shape">
        <type>ledstrip:effect-shape</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="adaptive">
        <type>ledstrip:adaptive</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="timer">
        <type>ledstrip:timer</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="hue-saturation">
        <type>ledstrip:hue-saturation</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <update-channel id="color-temperature">
        <type>system:color-temperature</type>
        <label>Color Temperature</label>
        <description>White, from 0 (cool) to 100 (warm).</description>
        <tags>
          <tag>Control</tag>
          <tag>ColorTemperature</tag>
        </tags>
      </update-channel>
    </instruction-set>
  </thing-type>

  <thing-type uid="ledstrip:segment">
    <instruction-set targetVersion="1">
      <add-channel id="switch">
        <type>ledstrip:switch</type>
        <tags>
          <tag>Switch</tag>
          <tag>Power</tag>
        </tags>
      </add-channel>
      <add-channel id="brightness">
        <type>ledstrip:brightness</type>
        <tags>
          <tag>Control</tag>
          <tag>Level</tag>
        </tags>
      </add-channel>
      <add-channel id="effect-reverse">
        <type>ledstrip:effect-reverse</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="background">
        <type>ledstrip:background</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="preset">
        <type>ledstrip:preset</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="text">
        <type>ledstrip:text</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="image">
        <type>ledstrip:image</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <update-channel id="color-temperature-abs">
        <type>system:color-temperature-abs</type>
        <label>White in Kelvin</label>
        <description>The color temperature, from 2000 K (warm) to 6500 K (cool).</description>
        <tags>
          <tag>Control</tag>
          <tag>ColorTemperature</tag>
        </tags>
      </update-channel>
    </instruction-set>
    <instruction-set targetVersion="2">
      <add-channel id="effect-beat">
        <type>ledstrip:effect-beat</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="effect-shape">
        <type>ledstrip:effect-shape</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="adaptive">
        <type>ledstrip:adaptive</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="timer">
        <type>ledstrip:timer</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="hue-saturation">
        <type>ledstrip:hue-saturation</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <update-channel id="color-temperature">
        <type>system:color-temperature</type>
        <label>Color Temperature</label>
        <description>White, from 0 (cool) to 100 (warm).</description>
        <tags>
          <tag>Control</tag>
          <tag>ColorTemperature</tag>
        </tags>
      </update-channel>
    </instruction-set>
  </thing-type>

  <thing-type uid="ledstrip:chain">
    <instruction-set targetVersion="2">
      <add-channel id="effect-beat">
        <type>ledstrip:effect-beat</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="show">
        <type>ledstrip:show</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="effect-shape">
        <type>ledstrip:effect-shape</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="adaptive">
        <type>ledstrip:adaptive</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="timer">
        <type>ledstrip:timer</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <add-channel id="hue-saturation">
        <type>ledstrip:hue-saturation</type>
        <tags>
          <tag>Control</tag>
        </tags>
      </add-channel>
      <update-channel id="color-temperature">
        <type>system:color-temperature</type>
        <label>Color Temperature</label>
        <description>White, from 0 (cool) to 100 (warm).</description>
        <tags>
          <tag>Control</tag>
          <tag>ColorTemperature</tag>
        </tags>
      </update-channel>
    </instruction-set>
  </thing-type>
</update:update-descriptions>
